import { jumpTo, scaleAlong, viewOf } from '../../dom/geometry.js';
import { styleOf } from '../../dom/scrollers.js';
import type { VirtualExtra } from './types.js';

/** Runs a virtual list sideways, from the side where text begins. Lay its element out as a row. */
export const sideways: VirtualExtra = {
  extend(seam) {
    seam.length = 'width';
    seam.look = (scroller) => {
      const { body, scrollingElement } = scroller.ownerDocument;
      // The page takes its direction from the body.
      const flow =
        styleOf(scroller === scrollingElement ? body : scroller).direction === 'rtl' ? -1 : 1;
      const scale = scaleAlong(scroller, true);
      const view = viewOf(scroller);
      const style = styleOf(scroller);
      const padding =
        parseFloat(flow > 0 ? style.scrollPaddingLeft : style.scrollPaddingRight) || 0;
      return [
        scroller.scrollLeft * flow,
        scroller.scrollWidth - scroller.clientWidth,
        scroller.clientWidth - padding,
        (element) => {
          const { left, right, width } = element.getBoundingClientRect();
          const start = (flow > 0 ? left - view.left : view.right - right) / scale - padding;
          return [start, start + width / scale];
        },
        (offset) => jumpTo(scroller, undefined, offset * flow),
      ];
    };
  },
};
