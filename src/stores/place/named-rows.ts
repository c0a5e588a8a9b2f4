import { pageOf, rectOf, scaleOf, viewTopOf } from '../../dom/geometry.js';
import { LIST, seekInLists } from '../../dom/moves/lists.js';
import { nearestScroller } from '../../dom/scrollers.js';

/**
 * The matching elements in a scroller. Of the page's, those in a scroller of their own are left out: a
 * side bar has its own place, and may have the same keys.
 */
function ownIn(scroller: Element, selector: string): HTMLElement[] {
  const all = [...scroller.querySelectorAll<HTMLElement>(selector)];
  if (scroller !== pageOf(scroller)) return all;
  const isOwn = new Map<Element | null, boolean>();
  return all.filter((row) => {
    const parent = row.parentElement;
    if (!isOwn.has(parent)) isOwn.set(parent, !nearestScroller(row, false));
    return isOwn.get(parent);
  });
}

/** The rows that have a key, but for a virtual list's headers, which are not where they show. */
export function namedRows(scroller: Element): HTMLElement[] {
  return ownIn(scroller, '[data-row]:not([data-header])');
}

export interface Search {
  row?: HTMLElement;
  /** Whether a virtual list has the row, and is about to mount it. */
  isComing: boolean;
}

export function findRow(scroller: Element, key: string | number): Search {
  const [row] = ownIn(scroller, `[data-row="${CSS.escape(`${key}`)}"]`);
  return { row, isComing: !row && seekInLists(ownIn(scroller, LIST), `${key}`) };
}

/** How far below the top of the view a row starts, in layout pixels. Nothing if it is hidden or empty. */
export function topIn(scroller: Element, row: Element): number | undefined {
  const { top, height } = rectOf(row);
  return height ? (top - viewTopOf(scroller)) / scaleOf(scroller) : undefined;
}
