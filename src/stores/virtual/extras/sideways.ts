import { styleOf } from '../../../dom/scrollers.js';
import type { VirtualExtra } from '../types.js';

/** Runs a virtual list sideways, from the side where text begins. Lay its element out as a row. */
export const sideways: VirtualExtra = {
  extend(seam) {
    seam.horizontal = true;
    seam.isFromRight = (scroller) => {
      const { body, scrollingElement } = scroller.ownerDocument;
      // The page takes its direction from the body.
      return styleOf(scroller === scrollingElement ? body : scroller).direction === 'rtl';
    };
  },
};
