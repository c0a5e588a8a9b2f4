import { scrollRange } from '../../../dom/geometry.js';
import { watchGrowth } from '../../../dom/moves/lists.js';
import { styleOf } from '../../../dom/scrollers.js';
import { checkEdge } from '../../checks/follow.js';
import type { Extra } from '../../lifecycle/extra.js';
import { addStepsAt, EDGE } from '../steps.js';
import type { FollowOptions, FollowSeam } from '../types.js';

export interface EitherEdgeOptions {
  /** Where new rows arrive. Default `'bottom'`. */
  edge?: 'bottom' | 'top';
}

/** Follows the top for lists with the newest first, and either edge of a reversed column. */
export const eitherEdge: Extra<FollowSeam, EitherEdgeOptions> = {
  options: ['edge'],
  extend(seam, options: EitherEdgeOptions & FollowOptions) {
    addStepsAt(seam, EDGE, (scroller) => {
      const toward = (): number => (options.edge === 'top' ? -1 : 1);
      checkEdge(options);
      seam.toward = toward();
      seam.offsetOf = (box) =>
        box === scroller || (box.tagName && /auto|scroll/.test(styleOf(box).overflowY))
          ? (box.scrollTop - scrollRange(box)[seam.toward > 0 ? 0 : 1]) * seam.toward
          : 0;
      return {
        update() {
          if (seam.toward === toward()) return;
          seam.toward = toward();
          seam.jump = !options.disabled && { behavior: 'instant' };
          seam.sync();
        },
        // A virtual list is about to hold its rows, which would pass for the reader leaving the top.
        stop: watchGrowth(scroller, () => {
          if (seam.follows && seam.toward < 0) seam.jump = { behavior: 'instant' };
        }),
      };
    });
  },
};
