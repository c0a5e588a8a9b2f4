import { guard } from './guard.js';
import { type Stop, subscribe } from './subscribe.js';
import { windowOf } from './window.js';

export interface IntersectionInit extends IntersectionObserverInit {
  scrollMargin?: string;
}

/** Whether a margin can reach into nested scrollers without naming them as the root. */
export function hasScrollMargin(): boolean {
  return window.IntersectionObserver && 'scrollMargin' in window.IntersectionObserver.prototype;
}

/**
 * Reports the newest entry of each delivery, or no entry where nothing can be observed.
 * `batch` wraps a whole delivery, so that the caller can group its writes.
 */
export function observeIntersection(
  target: Element,
  init: IntersectionInit,
  listener: (entry?: IntersectionObserverEntry) => void,
  batch: (run: () => void) => void,
): Stop {
  // An observer reports in its own window's frames, and a popup's opener may be getting none.
  const view = windowOf(target);
  return subscribe<Element, IntersectionObserverEntry>(
    // Not the window itself, which stays the same object when a frame navigates.
    init.root ?? target.ownerDocument ?? view,
    Object.entries(init).join(),
    (deliver) => {
      // A margin or a threshold that the browser refuses must not stop a render.
      const observer = guard(
        () =>
          view.IntersectionObserver &&
          new view.IntersectionObserver(
            (entries) =>
              batch(() => new Map(entries.map((entry) => [entry.target, entry])).forEach(deliver)),
            init,
          ),
      );
      // happy-dom has a stand-in that never reports; it has no thresholds either.
      return observer?.thresholds && observer;
    },
    target,
    listener,
  );
}
