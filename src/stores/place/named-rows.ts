import { pageOf, rectOf, scaleOf, viewTopOf } from '../../dom/geometry.js';
import { LIST, seekInLists } from '../../dom/moves/lists.js';
import { nearestScroller } from '../../dom/scrollers.js';

/** The rows that have a key, but for a virtual list's headers, which are not where they show. */
const NAMED = '[data-row]:not([data-header])';

function allIn(scroller: Element, selector: string): HTMLElement[] {
  return [...scroller.querySelectorAll<HTMLElement>(selector)];
}

/**
 * Of the page's elements, those in a scroller of their own are left out: a side bar has its own place,
 * and may have the same keys.
 */
function ownIn(scroller: Element, selector: string): HTMLElement[] {
  const all = allIn(scroller, selector);
  if (scroller !== pageOf(scroller)) return all;
  const isOwn = new Map<Element | null, boolean>();
  return all.filter((row) => {
    const parent = row.parentElement;
    if (!isOwn.has(parent)) isOwn.set(parent, !nearestScroller(row, false));
    return isOwn.get(parent);
  });
}

export function namedRows(scroller: Element): HTMLElement[] {
  return ownIn(scroller, NAMED);
}

export interface Search {
  row?: HTMLElement;
  /** Whether a virtual list has the row, and is about to mount it. */
  isComing: boolean;
}

export function findRow(scroller: Element, key: string | number, select = ownIn): Search {
  const [row] = select(scroller, `[data-row="${CSS.escape(`${key}`)}"]`);
  return { row, isComing: !row && seekInLists(select(scroller, LIST), `${key}`) };
}

/** For a chat, whose messages may lie in a nested scroller. Its own rows go first. */
export function chatRows(scroller: Element): HTMLElement[] {
  const own = namedRows(scroller);
  return own[0] ? own : allIn(scroller, NAMED);
}

/** `findRow` for a chat, which looks in nested scrollers for a key that its own rows lack. */
export function findChatRow(scroller: Element, key: string | number): Search {
  const own = findRow(scroller, key);
  const isAnswer = own.row || own.isComing || scroller !== pageOf(scroller);
  return isAnswer ? own : findRow(scroller, key, allIn);
}

/** How far below the top of the view a row starts, in layout pixels. Nothing if it is hidden or empty. */
export function topIn(scroller: Element, row: Element): number | undefined {
  const { top, height } = rectOf(row);
  return height ? (top - viewTopOf(scroller)) / scaleOf(scroller) : undefined;
}
