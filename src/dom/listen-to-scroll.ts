import { listen } from '../pool/events.js';
import type { Stop } from '../pool/subscribe.js';
import { eventsOf } from './geometry.js';

/** Hears a scroller's own scrolling, before the app's handlers do. */
export function listenToScroll(scroller: Element, listener: () => void): Stop {
  return listen(
    eventsOf(scroller),
    'scroll',
    ({ target }) => {
      // Capturing also hears the scrollers inside. The page's own events come from no element.
      if (target === scroller || !(target as Element).tagName) listener();
    },
    true,
  );
}
