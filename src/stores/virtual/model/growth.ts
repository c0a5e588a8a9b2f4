import type { Growth } from '../../../dom/moves/lists.js';
import { type Items, type Known, knownAt } from './items.js';
import type { Shifts } from './relocate.js';

/**
 * What arrives beyond one of these items, counted from an end, is news. The outermost item is not
 * among them, as it may be a typing row that news goes in front of. The others are spares.
 */
const DEPTHS = [1, 2, 3];

export function headOf(items: Items): Known[] {
  return knownAt(items, DEPTHS);
}

export function tailOf(items: Items): Known[] {
  return knownAt(
    items,
    DEPTHS.map((depth) => items.length - 1 - depth),
  );
}

/** The shift of the outermost of these items that is still there, and has not changed places. */
function shiftOf(landmarks: Known[], shifts: Shifts): number | undefined {
  const [outer, inner] = landmarks.flatMap(({ index }) => {
    const shift = shifts.get(index);
    return shift === undefined ? [] : { index, shift };
  });
  if (!outer || !inner) return outer?.shift;
  const distance = outer.index - inner.index;
  const isInOrder = distance * (distance + outer.shift - inner.shift) > 0;
  return (isInOrder ? outer : inner).shift;
}

/** How many items came at each end, of `total` in all. Nothing if no old item is left to tell by. */
export function growthOf(
  head: Known[],
  tail: Known[],
  shifts: Shifts,
  total: number,
): Growth | undefined {
  const [anyShift] = shifts.values();
  if (anyShift === undefined) return;
  return [shiftOf(head, shifts) ?? anyShift, total - (shiftOf(tail, shifts) ?? anyShift)];
}
