import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { listen } from '../pool/events.js';
import { observeIntersection } from '../pool/intersection.js';
import type { Stop } from '../pool/subscribe.js';
import { createRef } from './shared/create-ref.js';
import { page, scrollRange, styleLength, viewOf } from './shared/geometry.js';
import { nearestScroller } from './shared/nearest-scroller.js';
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

function isStuck(element: Element): boolean {
  const scroller = nearestScroller(element, false) ?? page();
  const line =
    viewOf(scroller).top +
    (scroller === page() ? 0 : styleLength(scroller, 'padding-top', 0)) +
    styleLength(element, 'top', scroller.clientHeight);
  // A header that begins at the line is not stuck until something has scrolled.
  return (
    scroller.scrollTop > scrollRange(scroller)[0] && element.getBoundingClientRect().top < line + 1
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

  // Sticking crosses no edge that an observer could watch, so headers on screen follow the scroll.
  const start = (element: Element): Stop => {
    const check = (): void => set(isStuck(element));
    let stopListening: Stop | false | undefined;
    const rest = (): void => {
      if (stopListening) stopListening();
    };
    return stopAll(
      observeIntersection(
        element,
        {},
        (entry) => {
          const shows = !!entry?.isIntersecting;
          rest();
          // Scroll events do not leave a shadow root.
          stopListening =
            shows &&
            stopAll(
              ...[document, element.getRootNode()].map((root) =>
                listen(root, 'scroll', check, { capture: true }),
              ),
            );
          set(shows && isStuck(element));
        },
        batch,
      ),
      rest,
    );
  };

  const ref = createRef(
    (element) => !options.disabled && start(element),
    () => [!options.disabled],
  );
  return { ref, stuck };
}
