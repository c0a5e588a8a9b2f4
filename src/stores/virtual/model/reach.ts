import type { Layout } from './layout.js';

/** A list of rows that draw nothing must not be mounted whole. */
const MOST_EMPTY = 1000;
/** A run of this many is expected to go on for as many again, so that few draws find its end. */
const LONG_RUN = 32;

/** A row, and where it starts in the list. */
export interface Spot {
  index: number;
  start: number;
}

/** The indexes of a row and of those around it, as far as two places in the list. */
export function indexesAround(
  { items, sizes, rows }: Layout,
  spot: Spot,
  from: number,
  to: number,
): number[] {
  const keys = new Map(rows.map(({ index, key }) => [index, key]));
  // A card's share of a long line can be less than a pixel.
  const least = Math.min(sizes.estimate / 50, 1);
  const indexes = new Set(items.length ? [spot.index] : []);

  const walk = (index: number, step: number, room: number): void => {
    let empties = 0;
    /** Of the empty rows that came last, how many were measured, and how many are guessed. */
    let run = 0;
    let guessed = 0;
    for (; room > 0 && index >= 0 && index < items.length && empties < MOST_EMPTY; index += step) {
      indexes.add(index);
      const size = sizes.measured.get(keys.get(index) ?? (items.keyAt(index) as string))?.size;
      if (size === undefined ? run >= LONG_RUN && guessed < run : size < least) {
        empties++;
        if (size === undefined) guessed++;
        else run++;
      } else {
        room -= size ?? sizes.estimate;
        run = guessed = 0;
      }
    }
  };
  walk(spot.index, 1, to - spot.start);
  walk(spot.index - 1, -1, spot.start - from);
  return [...indexes];
}
