import { rectOf, scaleOf, viewTopOf } from '../../dom/geometry.js';
import { seekInLists } from '../../dom/moves/lists.js';

/** The rows that have a key, but for a virtual list's headers, which are not where they show. */
export function namedRows(scroller: Element): HTMLElement[] {
  return [...scroller.querySelectorAll<HTMLElement>('[data-row]:not([data-header])')];
}

export interface Search {
  row: HTMLElement | null;
  /** Whether a virtual list has the row, and is about to mount it. */
  isComing: boolean;
}

export function findRow(scroller: Element, key: string | number): Search {
  const row = scroller.querySelector<HTMLElement>(`[data-row="${CSS.escape(`${key}`)}"]`);
  return { row, isComing: !row && seekInLists(scroller, `${key}`) };
}

/** How far below the top of the view a row starts, in layout pixels. Nothing if it is hidden or empty. */
export function topIn(scroller: Element, row: Element): number | undefined {
  const { top, height } = rectOf(row);
  return height ? (top - viewTopOf(scroller)) / scaleOf(scroller) : undefined;
}
