import { windowOf } from '../../pool/window.js';
import { clippingRoot } from '../view/clipping-root.js';

/** The root, unless it would never leave the sentinel behind, however many pages came. */
export function boundingRoot(root?: Element | Document): Element | Document | undefined {
  const box = root as Element | undefined;
  // A scroller that was given no height.
  const growsWithRows =
    box && box.clientHeight > windowOf(box).innerHeight && box.scrollHeight <= box.clientHeight;
  return growsWithRows ? undefined : clippingRoot(root);
}
