import { correct, correctionsOf } from '../../dom/moves/correct.js';
import { flowOf, offsetOf, toOffsets } from './axis.js';
import type { VirtualSeam } from './types.js';

/** How far corrections have moved a scroller in all, along a list. */
export interface Corrected {
  byLists: number;
  /** Such as `keepPlace`, or a turn that holds its question. */
  byFeatures: number;
}

const byLists: WeakMap<Element, number> = /*#__PURE__*/ new WeakMap();

export function correctedIn(scroller: Element, seam: VirtualSeam): Corrected {
  const { top, left } = correctionsOf(scroller);
  const own = byLists.get(scroller) ?? 0;
  return {
    byLists: own,
    byFeatures: (seam.horizontal ? left * flowOf(scroller, seam) : top) - own,
  };
}

/** Every correction that a list makes to the offset. */
export function correctOffset(scroller: Element, seam: VirtualSeam, offset: number): void {
  const before = offsetOf(scroller, seam);
  correct(scroller, ...toOffsets(scroller, seam, offset));
  byLists.set(scroller, (byLists.get(scroller) ?? 0) + offsetOf(scroller, seam) - before);
}
