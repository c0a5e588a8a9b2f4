import { observeChanges } from './changes.js';
import type { Stop } from './subscribe.js';

/**
 * Calls the listener after layout and before paint, when the target's border box or an observed one
 * within it has changed. Every listener of one delivery gets the same value.
 */
export function observeResize(target: Element, listener?: (delivery: unknown) => void): Stop {
  return observeChanges('ResizeObserver', target, listener);
}
