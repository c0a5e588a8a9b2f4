import type { Extra } from '../lifecycle/extra.js';
import { observeReach } from './observe-reach.js';
import type { ViewSeam } from './seam.js';

/**
 * For in view and load more: `margin` also reaches into nested scrollers in browsers without
 * `scrollMargin`, in cross-origin frames, inside parents that clip, and when it is negative.
 */
export const reachAnywhere: Extra<ViewSeam> = {
  extend(seam) {
    seam.observe = observeReach.bind(null, seam.observe);
  },
};
