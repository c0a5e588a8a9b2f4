import { nearestScroller } from '../../dom/scrollers.js';
import { checkThreshold } from '../checks/misuse.js';

/** The ratios to observe, and whether an entry shows enough. */
export type Gauge = [steps: number[], showsEnough: (entry: IntersectionObserverEntry) => boolean];

/** An element that can never show its threshold counts when it fills this much of the view. */
const FILLED = 0.8;

/** Makes a threshold hold for elements of any size, and at any zoom. */
export function createGauge(threshold: number | readonly number[] = 0): Gauge {
  checkThreshold(threshold);
  const steps = [threshold].flat();
  // At fractional zoom a fully visible element measures just under 1.
  const share = Math.min(...steps, 0.99);
  // One of these is crossed while an element of any size comes to fill the view.
  for (let step = share; step > 0.002; step *= FILLED) steps.push(step);

  return [
    [0, ...steps],
    ({ target, intersectionRatio, boundingClientRect: box, rootBounds }) => {
      // Browsers compare thresholds at single precision.
      const shown = intersectionRatio + 1e-6;
      if (shown >= share) return true;
      const scroller = nearestScroller(target) ?? document.documentElement;
      // A cross-origin frame is not told the root's bounds.
      const root = rootBounds ?? box;
      const most =
        (Math.min(box.height, root.height, scroller.clientHeight) / box.height) *
        (Math.min(box.width, root.width, scroller.clientWidth) / box.width);
      return most < share && shown >= most * FILLED;
    },
  ];
}
