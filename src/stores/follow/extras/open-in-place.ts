import type { Extra } from '../../lifecycle/extra.js';
import { type RowsOptions, rowsIn } from '../rows.js';
import { gapOf, letGo, toleranceOf } from '../seam.js';
import { addStepsAt, OPENING } from '../steps.js';
import type { FollowBehavior, FollowOptions, FollowSeam } from '../types.js';

export interface OpenInPlaceOptions {
  /** Whether to open at the end. Default `true`. */
  initial?: boolean;
}

type Read = OpenInPlaceOptions & FollowOptions & RowsOptions & { initialBehavior?: FollowBehavior };

/** Tells opening from growing, also when history is late, and can open where the scroller is. */
export const openInPlace: Extra<FollowSeam, OpenInPlaceOptions> = {
  options: ['initial'],
  extend(seam, options: Read) {
    addStepsAt(seam, OPENING, (scroller) => {
      /** More rows than this open the chat. History that arrives late does, as if it had been there. */
      let most = -1;
      const countRows = (): number => rowsIn(scroller, options.rows).length;
      return {
        prepare() {
          if (!scroller.clientHeight) return;
          const opens = most < Infinity && countRows() > most;
          const overflows = scroller.scrollHeight > scroller.clientHeight;
          most = overflows ? Infinity : countRows() + 2;
          if (!opens || !seam.follows || seam.jump) return;
          if (options.initial === false && gapOf(seam, scroller) > toleranceOf(options))
            letGo(seam);
          else seam.jump = { behavior: options.initialBehavior ?? 'instant' };
        },
      };
    });
  },
};
