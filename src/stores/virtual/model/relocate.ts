import type { Items, Known } from './items.js';

/** How far to either side of where an item should be it is looked for, before a full search. */
export const NEARBY = 50;

/** By how much each index has changed, for those of the old indexes whose item was found. */
export type Shifts = Map<number, number>;

/**
 * Finds known items among new ones. Most changes move whole stretches, so each item is tried where it
 * was, where growth in front would put it, and at the shift of any other. The search goes further
 * only for as long as `isLost` says, given the test for an item that is unaccounted for.
 */
export function relocate(
  known: Known[],
  old: Items,
  items: Items,
  isLost: (isMissing: (item: Known) => boolean) => boolean,
): Shifts {
  const missing = new Map(known.map(({ key, index }) => [key, index]));
  const shifts: Shifts = new Map();
  const tried = new Set<number>();
  const probed = new Set<number>();
  const growth = items.length - old.length;

  /** Whether a missing item is here. */
  const look = (index: number): boolean => {
    const key = items.keyAt(index) as string;
    const was = missing.get(key);
    if (was === undefined) return false;
    const shift = index - was;
    missing.delete(key);
    shifts.set(was, shift);
    if (!tried.has(shift)) {
      tried.add(shift);
      for (const other of missing.values()) probe(other + shift);
    }
    return true;
  };

  const probe = (index: number): void => {
    if (probed.has(index)) return;
    probed.add(index);
    look(index);
  };

  /** Whether the items slid so far that this index fell off an end, as in a capped log. */
  const fellOff = (index: number): boolean =>
    [...tried].some((shift) => {
      const to = index + shift;
      if (to >= 0 && to < items.length) return false;
      // One item alone at that end could have been sorted there.
      const end = to < 0 ? [0, 1] : [items.length - 1, items.length - 2];
      return end.every((at) => old.keyAt(at - shift) === items.keyAt(at));
    });
  const isMissing = ({ key, index }: Known): boolean => missing.has(key) && !fellOff(index);

  // An item that goes to an end shifts the others just as a slide does.
  probe(0);
  probe(items.length - 1);
  for (const [key, index] of missing) {
    for (let step = 0; step < NEARBY && missing.has(key); step++)
      for (const guess of [index, index + growth]) {
        probe(guess + step);
        probe(guess - step);
      }
  }

  const middle = Math.min(known[0]?.index ?? 0, items.length);
  const end = Math.min(old.length, items.length);
  let searches = isLost(isMissing);
  for (let step = 0; searches && step <= items.searchable; step++) {
    const isFound = look(middle + step) || look(middle - step) || look(end - step);
    if (!isFound) continue;
    searches = isLost(isMissing);
    // The other two places at this distance are still to be looked at.
    step--;
  }
  return shifts;
}

/** The shifts of the nearest items that were found before and after an old index. */
export function shiftsAround(shifts: Shifts, index: number): number[] {
  let before = -Infinity;
  let after = Infinity;
  for (const found of shifts.keys()) {
    if (found <= index && found > before) before = found;
    if (found >= index && found < after) after = found;
  }
  return [...new Set([before, after].flatMap((found) => shifts.get(found) ?? []))];
}

/** The new index of an item that was known, unless it is gone. */
export function indexAfter(shifts: Shifts, index: number): number | undefined {
  const shift = shifts.get(index);
  return shift === undefined ? shift : index + shift;
}

/** Whether those of these old indexes that were found are still in the same order. */
export function keepsOrder(shifts: Shifts, indexes: number[]): boolean {
  return [...indexes]
    .sort((a, b) => a - b)
    .flatMap((index) => indexAfter(shifts, index) ?? [])
    .every((index, place, all) => index >= (all[place - 1] ?? 0));
}
