import type { Known } from './items.js';
import { type Sizes, sizeBetween } from './sizes.js';

/** A spacer may differ from its due size by half, and by this many pixels at most. */
const MOST_SLACK = 1e5;

/** A mounted item. */
export interface Row extends Known {
  item: unknown;
  /** Mounted for a reason other than lying near the view. */
  isKept?: boolean;
  /** Mounted by scrolling, in a live region. */
  isQuiet?: boolean;
  skips?: undefined;
}

/** Stands for `skips` rows, from `index` on. */
export interface Spacer {
  index: number;
  skips: number;
  /** The size of those rows. */
  natural: number;
  /** The same, unless the list is too long for a browser. */
  due: number;
  /** As drawn. It differs from what is due by what it has taken up to keep the view still. */
  size: number;
}

/** One child of the list's element. */
export type Part = Row | Spacer;

/** The due size of a spacer, given the natural size of its own rows and of all spacers' rows. */
export type Squeeze = (natural: number, total: number) => number;

export function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** The rows, which must be in order, with a spacer wherever items are left out. */
export function withSpacers(rows: Row[], length: number, sizes: Sizes, squeeze?: Squeeze): Part[] {
  const parts: Part[] = [];
  const spacers: Spacer[] = [];
  let next = 0;
  for (const row of [...rows, undefined]) {
    const index = row?.index ?? length;
    if (index > next) {
      const natural = sizeBetween(sizes, next, index);
      const spacer = { index: next, skips: index - next, natural, due: natural, size: natural };
      parts.push(spacer);
      spacers.push(spacer);
    }
    if (row) parts.push(row);
    next = index + 1;
  }
  const total = sum(spacers.map(({ natural }) => natural));
  for (const spacer of spacers)
    spacer.size = spacer.due = squeeze?.(spacer.natural, total) ?? spacer.natural;
  return parts;
}

export type Side = 'before' | 'after';

export function spacersOn(side: Side, parts: Part[], pivot: number): Spacer[] {
  return parts.filter(
    (part): part is Spacer => !!part.skips && (part.index < pivot ? 'before' : 'after') === side,
  );
}

/** Makes the largest of the spacers larger, or smaller, if it has the slack. Returns whether it had. */
export function stretch(spacers: Spacer[], by: number): boolean {
  const [largest] = [...spacers].sort((a, b) => b.due - a.due);
  if (!largest) return false;
  const fits = Math.abs(largest.size + by - largest.due) <= Math.min(largest.due / 2, MOST_SLACK);
  if (fits) largest.size += by;
  return fits;
}
