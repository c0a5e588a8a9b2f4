import { overflowOf } from '../../dom/scrollers.js';

/**
 * The root, unless it lets its content show, as the body mostly does. Such a box is no view: all
 * that is in it would be near. Without a root, what the element really scrolls in counts.
 */
export function clippingRoot(root?: Element | Document): Element | Document | undefined {
  return root && 'tagName' in root && overflowOf(root) === 'visible' ? undefined : root;
}
