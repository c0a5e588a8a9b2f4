import { pageOf } from '../../dom/geometry.js';
import { nearestScroller } from '../../dom/scrollers.js';
import type { Extra } from '../lifecycle/extra.js';
import type { Layered } from '../view/apply-extras.js';
import type { LoadMoreSeam } from './kernel.js';

/** How far some rows reach. What is fixed or hidden has no offset parent. */
function reachOf(rows: Iterable<Element>): number {
  let reach = 0;
  for (const row of rows as Iterable<HTMLElement>) {
    if (row.offsetParent)
      reach = Math.max(reach, row.offsetTop + row.offsetLeft + row.offsetHeight);
  }
  return reach;
}

/**
 * For load more: the sentinel may also come before the rows, where pages do not push it away. It
 * then loads until the list scrolls, and after that once for each visit. It may lie in a cell or in
 * wrappers of its own.
 */
export const eitherEnd: Extra<LoadMoreSeam> & Layered = {
  depth: 1,
  extend(seam) {
    const { observe } = seam;
    let lastReach: number;

    seam.observe = (sentinel, report, root, margin) => {
      let waits = seam.held;
      return observe(
        sentinel,
        (near, entry) => {
          const nested = nearestScroller(sentinel);
          const { scrollHeight, clientHeight } = nested ?? pageOf(sentinel);
          const overflows = !!nested || scrollHeight > clientHeight;
          const top =
            sentinel.getBoundingClientRect().top - (nested?.getBoundingClientRect().top ?? 0);
          // Low in the view, it is the reader who has caught up with the sentinel.
          const isLeftBehind = overflows && top < clientHeight / 2;
          // A box that holds nothing but the sentinel stands for it among the rows.
          let row = sentinel as HTMLElement;
          while (row.parentElement?.children.length === 1) row = row.parentElement;
          seam.row = row;
          const reach = reachOf(overflows ? [row] : (row.parentNode ?? row).children);
          // The kernel would take a page that moved only these rows for an empty one.
          if (!isLeftBehind && reach > lastReach) seam.before = undefined;
          lastReach = reach;
          waits &&= near && isLeftBehind;
          report(near && !waits, entry);
        },
        root,
        margin,
      );
    };
  },
};
