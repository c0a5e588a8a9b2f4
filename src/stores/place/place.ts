import { topIn } from './named-rows.js';

/** Where a reader is in a chat. It is plain JSON, made to be stored. */
export interface Place {
  /** The `data-row` of the row at the top of the view. */
  row: string;
  /** How far below the top of the view that row starts, in pixels: mostly 0 or less. */
  offset: number;
  /** Present if the chat was following. It then opens at its end, whatever has arrived since. */
  following?: boolean;
}

/** The place that a scroller shows among its rows. Long lists cost little, by binary search. */
export function placeIn(
  scroller: Element,
  rows: HTMLElement[],
  following?: boolean,
): Place | undefined {
  /** The first row from `index` on that is not hidden. */
  const shownFrom = (index: number): { row: HTMLElement; top: number } | undefined => {
    for (let row = rows[index]; row; row = rows[++index]) {
      const top = topIn(scroller, row);
      if (top !== undefined) return { row, top };
    }
  };
  const first = shownFrom(0);
  if (!first) return;
  const isUpsideDown = first.top > (shownFrom(rows.length - 1)?.top ?? first.top);
  if (isUpsideDown) rows.reverse();

  let found = shownFrom(0) ?? first;
  for (let low = 1, high = rows.length; low < high; ) {
    const middle = (low + high) >> 1;
    const next = shownFrom(middle);
    if (next && next.top < 1) {
      found = next;
      low = middle + 1;
    } else high = middle;
  }
  // Of the cards in a line of a grid, the first.
  for (let index = rows.indexOf(found.row); index-- && !isUpsideDown; ) {
    const row = rows[index] as HTMLElement;
    if (topIn(scroller, row) !== found.top) break;
    found = { row, top: found.top };
  }
  return {
    row: found.row.dataset.row as string,
    offset: Math.round(found.top),
    ...(following && { following }),
  };
}
