import { watchWrappedRows } from '../../../dom/wrappers.js';
import type { Extra } from '../../lifecycle/extra.js';
import { addStepsAt, READER } from '../steps.js';
import type { FollowSeam } from '../types.js';

/** Sees rows grow by themselves inside a slot, a wrapper with no box, or one sized to the view. */
export const watchWrappers: Extra<FollowSeam> = {
  extend(seam) {
    addStepsAt(seam, READER, (scroller) => ({
      stop: watchWrappedRows(scroller, seam.sync),
    }));
  },
};
