import { endMove } from '../../../dom/moves/claim.js';
import { moveTo } from '../../../dom/moves/move-to.js';
import { interceptLast } from '../../../pool/last-word.js';
import { windowOf } from '../../../pool/window.js';
import { toOffsets } from '../axis.js';
import { pathOf, scrollerOf } from '../scroller.js';
import type { VirtualExtra } from '../types.js';

const DIRECTIONS: Record<string, number> = { Home: -1, End: 1 };

/**
 * Takes End and Home to the ends of a virtual list. The browser would glide to where the end was
 * before the rows on the way were measured.
 */
export const endKeys: VirtualExtra = {
  extend(seam) {
    seam.steps.push({
      start: (list) =>
        interceptLast(windowOf(list), 'keydown', (event: KeyboardEvent) => {
          const direction = DIRECTIONS[event.key];
          const target = event.composedPath()[0] as HTMLElement;
          if (!direction || event.defaultPrevented || event.shiftKey || event.altKey) return;
          const isRow = target.parentNode === list;
          if (target.isContentEditable || !(isRow || pathOf(list).includes(target))) return;
          const scroller = scrollerOf(list, seam.horizontal);
          if (!isRow && target !== list && target !== scroller) return;
          // With the box at its end, the browser would pass the key on to the page.
          event.preventDefault();
          endMove(scroller);
          const whole = Math.max(scroller.scrollHeight, scroller.scrollWidth);
          moveTo(scroller, ...toOffsets(scroller, seam, whole * direction));
        }),
    });
  },
};
