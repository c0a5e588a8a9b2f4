import type { Items, Known } from './items.js';
import { type Shifts, shiftsAround } from './relocate.js';

/** Only the rows that were measured last are remembered, so that memory and time have a bound. */
export const MOST_REMEMBERED = 2500;

interface Measured {
  size: number;
  /** Its index, less the `origin`. Nothing once it has been lost track of. */
  slot?: number;
}

/** The sizes of rows: as measured for some, and the estimate for all others. */
export interface Sizes {
  estimate: number;
  /** By key, oldest first. */
  measured: Map<string, Measured>;
  /** Lets a change that shifts all rows alike leave their records as they are. */
  origin: number;
}

export function remember({ measured, origin }: Sizes, { key, index }: Known, size: number): void {
  measured.delete(key);
  measured.set(key, { size, slot: index - origin });
  if (measured.size > MOST_REMEMBERED) measured.delete(measured.keys().next().value as string);
}

/** The size of the rows from one index up to, and without, another. */
export function sizeBetween(
  { estimate, measured, origin }: Sizes,
  from: number,
  to: number,
): number {
  let sum = (to - from) * estimate;
  for (const { size, slot } of measured.values()) {
    if (slot !== undefined && slot + origin >= from && slot + origin < to) sum += size - estimate;
  }
  return Math.max(sum, 0);
}

/** The row, between two indexes, that lies this far from the first. */
export function indexAt(sizes: Sizes, from: number, to: number, distance: number): number {
  let low = from;
  for (let high = to; high - low > 1; ) {
    const middle = Math.floor((low + high) / 2);
    if (sizeBetween(sizes, from, middle) <= distance) low = middle;
    else high = middle;
  }
  return low;
}

/** The sizes for new items. A row goes with its neighbours, and is looked up only if they part. */
export function shiftSizes(sizes: Sizes, shifts: Shifts, items: Items): Sizes {
  const [common = 0, ...others] = new Set(shifts.values());
  if (shifts.size && !others.length) return { ...sizes, origin: sizes.origin + common };

  const measured = new Map<string, Measured>();
  for (const [key, { size, slot }] of sizes.measured) {
    const index = (slot ?? 0) + sizes.origin;
    const guesses = slot === undefined ? [] : shiftsAround(shifts, index).map((by) => index + by);
    measured.set(key, {
      size,
      slot: guesses.find((guess) => guesses.length < 2 || items.keyAt(guess) === key),
    });
  }
  return { ...sizes, measured, origin: 0 };
}
