import type { IntersectionInit } from './intersection.js';
import type { Stop } from './subscribe.js';
import { windowOf } from './window.js';

/**
 * Reports the newest entry of each delivery, from an observer that is not shared. That suits an
 * element of which a page has one or two, and leaves the code for sharing out of the bundle.
 * Where nothing can be observed it stays silent.
 */
export function observeAlone(
  target: Element,
  init: IntersectionInit,
  listener: (entry: IntersectionObserverEntry) => void,
): Stop {
  let observer: IntersectionObserver | undefined =
    windowOf(target).IntersectionObserver &&
    new (windowOf(target).IntersectionObserver)(
      // Entries that were queued before the stop are still delivered.
      (entries) => observer && listener(entries.pop() as IntersectionObserverEntry),
      init,
    );
  observer?.observe(target);
  return () => {
    observer?.disconnect();
    observer = undefined;
  };
}
