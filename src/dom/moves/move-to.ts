import { windowOf } from '../../pool/window.js';
import { eventsOf, jumpTo } from '../geometry.js';

/**
 * Sent where a scroller's `scroll` events go, straight after a move of ours. The browser's own event
 * comes a frame later: too late for a list to draw, and mixed with whatever changed meanwhile.
 */
export const MOVED = 'scrollet:move';

export function tellMoved(scroller: Element): void {
  eventsOf(scroller).dispatchEvent(new (windowOf(scroller).Event)(MOVED));
}

/** Sets the offset for a move that the app asked for. A correction is no move, and uses `jumpTo`. */
export function moveTo(scroller: Element, top?: number, left?: number): void {
  jumpTo(scroller, top, left);
  tellMoved(scroller);
}
