import { jumpTo } from '../../../dom/geometry.js';
import type { Extra } from '../../lifecycle/extra.js';
import { gapOf, letGo } from '../seam.js';
import { addStepsAt, LIMIT } from '../steps.js';
import type { FollowSeam } from '../types.js';
import { openInPlace } from './open-in-place.js';

/** Distances count from where following last began: opening, coming back, or `scrollToEnd`. */
export interface FollowMeasures {
  /** The distance that reaches the end. */
  max: number;
  /** The distance followed so far. */
  min: number;
  viewHeight: number;
  scrollHeight: number;
  scrollTop: number;
}

export interface LimitFollowOptions {
  /** Returns how far to follow, in pixels. Less than `max` stops there and releases. */
  limit?: (measures: FollowMeasures) => number;
}

/** Follows only so far, as to stop at the start of a long answer. */
export const limitFollow: Extra<FollowSeam, LimitFollowOptions> = {
  options: ['limit'],
  extend(seam, options) {
    seam.extras.add(openInPlace);
    addStepsAt(seam, LIMIT, (scroller) => {
      /** How much the content has grown since following began. */
      let max = 0;
      return {
        decide(growth) {
          max = seam.follows && !seam.jump ? Math.max(max + growth, 0) : 0;
          const gap = gapOf(seam, scroller);
          if (!max || !growth || gap < 1) return;
          const min = Math.max(max - gap, 0);
          const allowed =
            options.limit?.({
              max,
              min,
              viewHeight: scroller.clientHeight,
              scrollHeight: scroller.scrollHeight,
              scrollTop: scroller.scrollTop,
            }) ?? max;
          if (allowed < max) {
            letGo(seam);
            jumpTo(
              scroller,
              scroller.scrollTop + (gap - max + Math.max(allowed, min)) * seam.toward,
            );
          }
        },
      };
    });
  },
};
