import type { Extra } from '../../lifecycle/extra.js';
import { gapOf } from '../kernel.js';
import { type RowsOptions, rowsIn } from '../rows.js';
import { addSteps, letGo } from '../steps.js';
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
    let isFirst = !options.disabled;
    addSteps(seam, (scroller) => {
      // `release` was called before there was a scroller.
      if (isFirst && !seam.following.peek()) letGo(seam);
      isFirst = false;

      /** More rows than this open the chat. History that arrives late does, as if it had been there. */
      let most: number | false = -1;
      return {
        prepare() {
          if (!scroller.clientHeight) return;
          const opens = most !== false && rowsIn(scroller, options.rows).length > most;
          most =
            scroller.scrollHeight <= scroller.clientHeight &&
            rowsIn(scroller, options.rows).length + 2;
          if (!opens || !seam.follows || seam.jump) return;
          if (options.initial === false && gapOf(seam, scroller) > (options.tolerance ?? 40))
            letGo(seam);
          else seam.jump = { behavior: options.initialBehavior ?? 'instant' };
        },
      };
    });
  },
};
