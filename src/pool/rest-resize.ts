import { optionsFor } from './changes.js';
import { type Channel, owners } from './subscribe.js';
import type { View } from './window.js';

/**
 * Lets sizes change during a resize delivery without a "ResizeObserver loop" error: the pool's
 * observer rests until the next frame, and then reports every target afresh.
 */
export function restResize(view: View): void {
  const channel = owners.get(view.document)?.ResizeObserver as Channel<object, never> | undefined;
  const [observer, targets] = channel ?? [];
  if (!observer || Object.hasOwn(observer, 'observe')) return;
  observer.disconnect();
  // A target that is added meanwhile would wake it.
  observer.observe = () => {};
  view.requestAnimationFrame(() => {
    delete (observer as Partial<typeof observer>).observe;
    for (const target of targets?.keys() ?? []) observer.observe(target, optionsFor(target));
  });
}
