import { nearestScroller } from '../../dom/scrollers.js';
import type { Extra } from '../lifecycle/extra.js';
import type { Layered } from './apply-extras.js';
import type { ViewSeam } from './seam.js';
import { FILLED, stepsUpTo } from './threshold-steps.js';

function showsEnough(entry: IntersectionObserverEntry, share: number): boolean {
  const { target, boundingClientRect: box } = entry;
  // Browsers compare thresholds at single precision.
  const shown = entry.intersectionRatio + 1e-6;
  if (shown > share) return true;
  const scroller = nearestScroller(target) ?? target.ownerDocument.documentElement;
  // A cross-origin frame is not told the root's bounds.
  const root = entry.rootBounds ?? box;
  const most =
    (Math.min(box.height, root.height, scroller.clientHeight) / box.height) *
    (Math.min(box.width, root.width, scroller.clientWidth) / box.width);
  return most < share && shown > most * FILLED;
}

/**
 * For in view and dwell: an element too big to show its `threshold` counts once it fills the view,
 * and a threshold of 1 is met at any zoom.
 */
export const tallElements: Extra<ViewSeam> & Layered = {
  depth: 2,
  extend(seam) {
    const { observe } = seam;
    seam.observe = (element, report, root, margin, threshold = 0) => {
      const steps = [threshold].flat();
      // At fractional zoom a fully visible element measures just under 1. An empty list means 0.
      const share = Math.min(...steps, steps.length && 0.99);
      return observe(
        element,
        (shows, entry) => report(shows && (!entry || showsEnough(entry, share)), entry),
        root,
        margin,
        threshold ? [...stepsUpTo(share), ...steps] : undefined,
      );
    };
  },
};
