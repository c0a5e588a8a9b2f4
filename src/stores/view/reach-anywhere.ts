import type { Extra } from '../lifecycle/extra.js';
import type { Layered } from './apply-extras.js';
import { observeReach } from './observe-reach.js';
import type { ViewSeam } from './seam.js';

/**
 * For in view and load more: `margin` also reaches into nested scrollers in browsers without
 * `scrollMargin`, in cross-origin frames, inside parents that clip, and when it is negative.
 */
export const reachAnywhere: Extra<ViewSeam> & Layered = {
  // It also observes scrollers, of which no other extra should hear.
  depth: 3,
  extend(seam) {
    seam.observe = observeReach.bind(null, seam.observe);
  },
};
