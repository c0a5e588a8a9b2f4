import type { VirtualRow } from './types.js';

export type Survey = [
  /** The places, among the rows, of those in view. */
  shown: number[],
  /** The index of the item to mount others around, and where it starts in the view. */
  from: number,
  start: number,
  /** The child that the view has jumped to, if no mounted row is in it. */
  landing?: VirtualRow<unknown> | false,
];

/** Measures the mounted rows and finds the view among them. `top` is where the list starts in it. */
export function survey(
  rows: VirtualRow<unknown>[],
  edges: [start: number, end: number][],
  top: number,
  size: number,
  placeOf: (index: number) => number,
  measure: (index: number, size: number) => void,
): Survey {
  const shown: number[] = [];
  let found: Survey = [shown, 0, top];
  rows.forEach((row, place) => {
    let { index, skips } = row;
    let [start, end] = edges[place] as [number, number];
    // A row reaches to the next, which takes in margins and gaps.
    end = edges[place + 1]?.[0] ?? end;
    const shows = !skips && end > 1 && start < size - 1;
    if (!skips) measure(index, end - start);
    if (top < 0 && !shown.length && (shows || start < 1)) {
      if (skips) {
        // The view is as far through the skipped rows as it is through their spacer.
        const limit = index + skips;
        const goal = placeOf(index) + ((placeOf(limit) - placeOf(index)) * start) / (start - end);
        for (let step = 2 ** 30; step; step >>= 1)
          if (index + step < limit && placeOf(index + step) <= goal) index += step;
        start = placeOf(index) - goal;
      }
      found = [shown, index, start, !shows && row];
    }
    if (shows) shown.push(place);
  });
  return found;
}
