// Offsets as counted the way that a list runs.
import type { VirtualSeam } from './types.js';

/** -1 where a list runs from the right. */
export function flowOf(scroller: Element, seam: VirtualSeam): number {
  return seam.isFromRight?.(scroller) ? -1 : 1;
}

export function offsetOf(scroller: Element, seam: VirtualSeam): number {
  return seam.horizontal ? scroller.scrollLeft * flowOf(scroller, seam) : scroller.scrollTop;
}

/** The arguments for `jumpTo` and its kin that set an offset along the list. */
export function toOffsets(
  scroller: Element,
  seam: VirtualSeam,
  offset: number,
): [top?: number, left?: number] {
  return seam.horizontal ? [undefined, offset * flowOf(scroller, seam)] : [offset];
}
