import { eventsOf } from '../../../dom/geometry.js';
import { listen } from '../../../pool/events.js';
import type { Extra } from '../../lifecycle/extra.js';
import { addSteps, letGo } from '../steps.js';
import type { FollowOptions, FollowSeam } from '../types.js';

/** Lets every scrolling key leave in the middle of a stream, and End catch up with one. */
export const allKeys: Extra<FollowSeam, FollowOptions> = {
  extend(seam, options) {
    addSteps(seam, (scroller) => ({
      stop: listen(eventsOf(scroller), 'keydown', (event: KeyboardEvent) => {
        const taker = (event.composedPath() as Element[]).find(
          (box) =>
            box === scroller ||
            box.matches?.(
              `input,select,:read-write${event.key === ' ' ? ',button,summary' : ''}`,
            ) ||
            seam.offsetOf(box),
        );
        if (event.defaultPrevented || taker !== scroller) return;
        const isAway =
          event.key === ' '
            ? event.shiftKey === seam.toward > 0
            : (seam.toward > 0 ? /Up|Home/ : /Down|End/).test(event.key);
        if (isAway && seam.offsetOf(scroller)) letGo(seam);
        if (event.key === (seam.toward > 0 ? 'End' : 'Home'))
          seam.jump = !options.disabled && { behavior: 'instant' };
        seam.sync();
      }),
    }));
  },
};
