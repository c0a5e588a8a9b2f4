import type { Extra } from '../lifecycle/extra.js';
import type { Layered } from '../view/apply-extras.js';
import type { ViewSeam } from '../view/seam.js';

/** For load more: a list that is scrolled sideways, away from its sentinel, still loads at its end. */
export const wideRows: Extra<ViewSeam> & Layered = {
  depth: 2,
  extend(seam) {
    const { observe } = seam;
    seam.observe = (sentinel, report, root, margin) => {
      const { scrollWidth, clientWidth } = sentinel.parentElement ?? sentinel;
      const row = sentinel.previousElementSibling as HTMLElement | null;
      // In a carousel the sentinel lies beside its rows, and a wider margin would always reach it.
      const isWide =
        scrollWidth > clientWidth && row?.offsetLeft === (sentinel as HTMLElement).offsetLeft;
      const [top, , bottom = top] = `${margin ?? 0}`.split(' ');
      return observe(sentinel, report, root, isWide ? `${top} ${scrollWidth} ${bottom}` : margin);
    };
  },
};
