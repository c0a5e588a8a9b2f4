import { namedRows, topIn } from './named-rows.js';

/** Where a reader is in a chat. It is plain JSON, made to be stored. */
export interface Place {
  /** The `data-row` of the row at the top of the view. */
  row: string;
  /** How far below the top of the view that row starts, in pixels: mostly 0 or less. */
  offset: number;
  /** Present if the chat was following. It then opens at its end, whatever has arrived since. */
  following?: boolean;
}

/** The place that a scroller shows, if it has rows. Long lists cost little, by binary search. */
export function placeIn(scroller: Element, following: boolean): Place | undefined {
  const rows = namedRows(scroller);
  const topOf = (index: number): number => topIn(scroller, rows[index] as Element);
  if (!rows[0]) return;
  if (topOf(0) > topOf(rows.length - 1)) rows.reverse();
  let index = 0;
  for (let step = 2 ** 20; step; step >>= 1)
    if (rows[index + step] && topOf(index + step) < 1) index += step;
  return {
    row: (rows[index] as HTMLElement).dataset.row as string,
    offset: Math.round(topOf(index)),
    ...(following && { following }),
  };
}
