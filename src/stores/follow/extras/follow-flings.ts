import { watchFlings } from '../../../dom/flings/watch-flings.js';
import { jumpTo } from '../../../dom/geometry.js';
import { endMove, isClaimed } from '../../../dom/moves/claim.js';
import { holds, owedBy } from '../../../dom/moves/held.js';
import type { Extra } from '../../lifecycle/extra.js';
import { addSteps, addStepsAt, FLING } from '../steps.js';
import type { FollowSeam } from '../types.js';

/** Follow's half of `holdThroughFlings`. Growth waits for a gesture's end, and a bounce is no leaving. */
export const followFlings: Extra<FollowSeam> = {
  extend(seam) {
    /** Whether a move to the end has had to wait. */
    let isBehind = false;

    const pause = (scroller: Element): void => {
      const { follows } = seam;
      isBehind ||= isClaimed(scroller);
      // A glide that is ended lets go, but the finger may yet move nothing.
      endMove(scroller);
      seam.follows = follows;
    };

    const catchUp = (scroller: Element): void => {
      if (isBehind && seam.follows && !seam.run?.('move'))
        jumpTo(scroller, scroller.scrollHeight * seam.toward);
      isBehind = false;
    };

    addStepsAt(seam, FLING, (scroller) => ({
      // Trimming may remove the box that carries what is owed. Asking finds another, before any layout.
      prepare: () => owedBy(scroller),
      stop: watchFlings(scroller, () => {
        if (holds.get(scroller)?.isMoving()) pause(scroller);
        else catchUp(scroller);
        // A gesture may come to light in the middle of a list's correction.
        queueMicrotask(seam.sync);
      }),
    }));

    // Ranked with the app's own, whose answers overrule the other extras'.
    addSteps(seam, (scroller) => ({
      hold: () => (holds.get(scroller)?.isBouncing() ? 0 : undefined),
      move() {
        if (!holds.get(scroller)?.isMoving() || seam.jump) return;
        isBehind = true;
        return true;
      },
    }));
  },
};
