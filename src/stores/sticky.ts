import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { listen } from '../pool/events.js';
import { observeIntersection } from '../pool/intersection.js';
import type { Stop } from '../pool/subscribe.js';
import { isAtTop } from './scroll/axes.js';
import { createRef } from './shared/create-ref.js';
import { page, styleLength, viewOf } from './shared/geometry.js';
import { parentOf } from './shared/nearest-scroller.js';
import type { Store, Switchable } from './shared/options.js';
import { stopAll } from './shared/stop-all.js';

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
  if (!parent) return page();
  // The body's overflow usually belongs to the page, and then the body never scrolls.
  const passesOn =
    parent === document.body
      ? !parent.scrollTop
      : /visible|clip/.test(getComputedStyle(parent).overflowY);
  return passesOn ? containerOf(parent) : parent;
}

function isStuck(element: Element): boolean {
  const scroller = containerOf(element);
  const line =
    viewOf(scroller).top +
    (scroller === page() ? 0 : styleLength(scroller, 'padding-top', 0)) +
    styleLength(element, 'top', scroller.clientHeight);
  // A header that begins at the line is not stuck until something has scrolled.
  return !isAtTop(scroller) && element.getBoundingClientRect().top < line + 1;
}

/** Tells whether an element with `position: sticky` and a `top` is stuck. */
export function createSticky(options: StickyOptions = {}): StickyStore {
  const stuck = signal(false);

  const set = (value: boolean): void => {
    if (value === stuck.peek()) return;
    stuck.value = value;
    options.onChange?.(value);
  };

  // Sticking crosses no edge that an observer could watch, so headers on screen follow the scroll.
  const start = (element: Element): Stop => {
    const check = (): void => set(isStuck(element));
    let stopListening: Stop | undefined;
    return stopAll(
      observeIntersection(
        element,
        {},
        (entry) => {
          stopListening?.();
          if (!entry?.isIntersecting) return set(false);
          // Scroll events do not leave a shadow root.
          stopListening = stopAll(
            ...[document, element.getRootNode()].map((root) =>
              listen(root, 'scroll', check, { capture: true }),
            ),
          );
          check();
        },
        batch,
      ),
      () => stopListening?.(),
    );
  };

  const ref = createRef(
    (element) => (options.disabled ? void set(false) : start(element)),
    () => [!options.disabled],
  );
  return { ref, stuck };
}
