import { styleOf } from '../../../dom/scrollers.js';
import type { VirtualExtra } from '../types.js';

function isSnapArea(element: Element): boolean {
  return /start|center|end/.test(styleOf(element).scrollSnapAlign);
}

/**
 * Lets a scroller that snaps to rows go to those that are not mounted. Their spacer is made a snap
 * area, and the view may rest anywhere in one that is larger than itself.
 */
export const snapRows: VirtualExtra = {
  extend(seam) {
    let snaps = false;
    seam.steps.push({
      styleSpacer: () => snaps && { scrollSnapAlign: 'start' },
      settle({ list, scroller }) {
        const rowsSnap =
          /x|y|block|inline|both/.test(styleOf(scroller).scrollSnapType) &&
          [...list.querySelectorAll('[data-row],[data-row] *')].some(isSnapArea);
        if (rowsSnap === snaps) return;
        snaps = rowsSnap;
        // The browser would follow the spacer that it had snapped to, past the rows that take its place.
        seam.renewsSpacers = snaps;
        seam.relabel();
      },
    });
  },
};
