import { eventsOf } from '../../../dom/geometry.js';
import { directionOf, reaches } from '../../../dom/input.js';
import { endMove } from '../../../dom/moves/claim.js';
import { interceptLast } from '../../../pool/last-word.js';
import type { Extra } from '../../lifecycle/extra.js';
import { letGo } from '../seam.js';
import { addStepsAt, READER } from '../steps.js';
import type { FollowOptions, FollowSeam } from '../types.js';

/** Lets every scrolling key leave in the middle of a stream, and End catch up with one. */
export const allKeys: Extra<FollowSeam, FollowOptions> = {
  extend(seam, options) {
    addStepsAt(seam, READER, (scroller) => ({
      stop: interceptLast(eventsOf(scroller), 'keydown', (event: KeyboardEvent) => {
        const pressesButton =
          event.key === ' ' && (event.composedPath()[0] as Element).matches?.('button,summary');
        const goesAway = directionOf(event) === -seam.toward && !pressesButton;
        const goesToEnd =
          event.key === (seam.toward > 0 ? 'End' : 'Home') && !event.shiftKey && !options.disabled;
        const overflows = (box: Element): boolean => box.scrollHeight > box.clientHeight;

        if (goesAway && reaches(event, scroller, seam.offsetOf)) letGo(seam);
        else if (goesToEnd && reaches(event, scroller, overflows)) {
          // The browser would find the scroller at its end already, and scroll the page instead.
          event.preventDefault();
          endMove(scroller);
          seam.jump = { behavior: 'instant' };
        } else return;
        seam.sync();
      }),
    }));
  },
};
