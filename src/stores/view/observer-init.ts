import { hasScrollMargin, type IntersectionInit } from '../../pool/intersection.js';
import type { Margin } from '../lifecycle/options.js';
import type { Threshold } from './seam.js';

/**
 * Only `scrollMargin` reaches into nested scrollers. It is of no use with a root, and a negative one
 * would shrink every ancestor that clips.
 */
export function observerInit(
  root?: Element | Document,
  margin?: Margin,
  threshold?: Threshold,
): IntersectionInit {
  const reach = `${margin || 0}`.replace(/\d(?!\S)/g, '$&px');
  return {
    root,
    threshold: threshold as number | number[],
    [!root && !/-/.test(reach) && hasScrollMargin() ? 'scrollMargin' : 'rootMargin']: reach,
  };
}
