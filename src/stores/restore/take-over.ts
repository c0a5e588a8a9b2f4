import type { Stop } from '../../pool/subscribe.js';
import type { View } from '../../pool/window.js';

/** How many stores restore each page. The next route's may start before the last one's stops. */
const takers: WeakMap<Document, number> = /*#__PURE__*/ new WeakMap();

/**
 * Turns off the browser's own restoration of the page. The setting belongs to an entry, and a new one
 * inherits it, so stopping hands back the entry that is current by then.
 */
export function takeOverRestoration({ document, history }: View): Stop {
  takers.set(document, (takers.get(document) ?? 0) + 1);
  history.scrollRestoration = 'manual';
  return () => {
    const left = (takers.get(document) ?? 1) - 1;
    takers.set(document, left);
    if (!left) history.scrollRestoration = 'auto';
  };
}
