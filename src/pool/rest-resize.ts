import { optionsFor } from './changes.js';
import { type Channel, owners } from './subscribe.js';
import type { View } from './window.js';

/**
 * Lets sizes change during a resize delivery without a "ResizeObserver loop" error: the pool's
 * observer rests until the next frame, and then reports every target afresh. The caller must be observing a size in that window.
 */
export function restResize(view: View): void {
  const [observer, targets] = (
    owners.get(view.document) as { ResizeObserver: Channel<object, never> }
  ).ResizeObserver;
  observer?.disconnect();
  view.requestAnimationFrame(() => {
    for (const target of targets.keys()) observer?.observe(target, optionsFor(target));
  });
}
