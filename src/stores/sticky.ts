import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { isAtTop } from '../dom/axes.js';
import { pageOf, scaleOf, styleLength, viewOf } from '../dom/geometry.js';
import { listenToScroll } from '../dom/listen-to-scroll.js';
import { overflowOf, parentOf } from '../dom/scrollers.js';
import { observeIntersection } from '../pool/intersection.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { createRef } from './lifecycle/create-ref.js';
import type { Store, Switchable } from './lifecycle/options.js';

export interface StickyOptions extends Switchable {
  /** Called when the element sticks or comes loose. */
  onChange?: (stuck: boolean) => void;
}

export interface StickyStore extends Store {
  /** True while the element shows and is held at its `top`, or is being pushed out from there. */
  stuck: ReadonlySignal<boolean>;
}

/** What an element sticks in: the nearest box that hides overflow, whether it scrolls or not. */
function containerOf(element: Element): Element {
  const parent = parentOf(element);
  if (!parent) return pageOf(element);
  return /visible|clip/.test(overflowOf(parent)) ? containerOf(parent) : parent;
}

/** Reports whether the element is stuck: now, on every scroll, and when layout moves it. */
function watchLine(element: Element, report: (stuck: boolean) => void): Stop {
  const scroller = containerOf(element);
  const onPage = scroller === pageOf(element);
  const line = (): number =>
    (onPage ? 1 : styleLength(scroller, 'padding-top', 0) + 1) +
    styleLength(element, 'top', scroller.clientHeight);
  // A header that begins at the line crosses nothing as it sticks, so scrolls must count too.
  const check = (): void =>
    report(
      !isAtTop(scroller) &&
        element.getBoundingClientRect().top < viewOf(scroller).top + line() * scaleOf(scroller),
    );
  return stopAll(
    listenToScroll(scroller, check),
    observeIntersection(
      element,
      {
        root: onPage ? element.ownerDocument : scroller,
        rootMargin: `${-line()}px 900% 900%`,
        threshold: 1,
      },
      check,
      batch,
    ),
  );
}

/** Tells whether an element with `position: sticky` and a `top` is stuck. */
export function createSticky(options: StickyOptions = {}): StickyStore {
  const stuck = signal(false);

  const set = (value: boolean): void => {
    if (value === stuck.peek()) return;
    stuck.value = value;
    options.onChange?.(value);
  };

  // Only headers on screen are measured, however many sections there are.
  const start = (element: Element): Stop => {
    let stopWatching: Stop | undefined;
    return stopAll(
      observeIntersection(
        element,
        {},
        (entry) => {
          stopWatching?.();
          if (entry?.isIntersecting) stopWatching = watchLine(element, set);
          else set(false);
        },
        batch,
      ),
      () => stopWatching?.(),
    );
  };

  const ref = createRef(
    (element) => (options.disabled ? void set(false) : start(element)),
    (element) => [!options.disabled, element?.style?.top],
  );
  return { ref, stuck };
}
