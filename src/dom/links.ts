import { listen } from '../pool/events.js';
import type { Stop } from '../pool/subscribe.js';
import type { View } from '../pool/window.js';

/** When each window last aimed at a link's target, or 0 once the reader has taken over. */
const departures: WeakMap<View, number> = /*#__PURE__*/ new WeakMap();

function takeOver(this: View): void {
  departures.set(this, 0);
}

/** Notes when a link within the page is followed. */
export function watchLinks(view: View): Stop {
  // Unlike `hashchange`, `popstate` comes before any content can mount.
  return listen(view, 'popstate', () => {
    departures.set(view, Date.now());
    // Added only now, and once for the window, so that no element of a long list pays for them.
    for (const type of ['wheel', 'pointerdown', 'keydown']) view.addEventListener(type, takeOver);
  });
}

/** During a trip to a link's target, aims at it again once the next render has moved it. */
export function aimAgain(view: View): void {
  // No smooth scroll takes two seconds. Whatever moves the view after that is someone else.
  if (Date.now() - (departures.get(view) as number) < 2000) {
    departures.set(view, Date.now());
    view.requestAnimationFrame(() => view.document.querySelector(':target')?.scrollIntoView());
  }
}
