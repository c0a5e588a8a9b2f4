import { followFlings } from './follow/extras/follow-flings.js';
import type { FollowSeam } from './follow/types.js';
import type { Extra } from './lifecycle/extra.js';
import { listFlings } from './virtual/extras/list-flings.js';
import type { VirtualSeam } from './virtual/types.js';

/**
 * For follow and for a list: holds the row being read through Safari's drags, flings and bounces,
 * which undo a write to the offset or are stopped by it.
 */
export const holdThroughFlings: Extra<FollowSeam | VirtualSeam> = {
  extend(seam, options) {
    if ('steps' in seam) listFlings.extend(seam, options);
    else seam.extras.add(followFlings);
  },
};
