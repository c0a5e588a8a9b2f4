import { listen } from '../pool/events.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { type View, windowOf } from '../pool/window.js';

/** One list for each window, so that all its elements share one listener. */
const printQueries: WeakMap<View, MediaQueryList> = /*#__PURE__*/ new WeakMap();

export function prefersReducedMotion(): boolean | undefined {
  return globalThis.matchMedia?.('(prefers-reduced-motion)').matches;
}

/** Whether an element can be animated, and should be: not on paper, nor under reduced motion. */
export function mayAnimate(element: Element): boolean {
  return (
    !!element.animate && !windowOf(element).matchMedia('print,(prefers-reduced-motion)').matches
  );
}

/** Calls the listener before an element's page is printed. Some tools only switch the media type. */
export function watchPrint(element: Element, listener: () => void): Stop {
  const view = windowOf(element);
  const query = printQueries.get(view) ?? view.matchMedia?.('print');
  printQueries.set(view, query);
  return stopAll(
    listen(view, 'beforeprint', listener),
    query && listen(query, 'change', () => query.matches && listener()),
  );
}
