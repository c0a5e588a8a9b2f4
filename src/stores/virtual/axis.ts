// Offsets as counted the way that a list runs.
import { holds, owedBy, settledTopOf } from '../../dom/moves/held.js';
import type { VirtualSeam } from './types.js';

/** -1 where a list runs from the right. */
export function flowOf(scroller: Element, seam: VirtualSeam): number {
  return seam.isFromRight?.(scroller) ? -1 : 1;
}

/** How far the offset can go from 0. */
export function spanOf(scroller: Element, seam: VirtualSeam): number {
  if (seam.horizontal) return scroller.scrollWidth - scroller.clientWidth;
  const range = holds.get(scroller)?.range();
  return range ? range[1] - range[0] : scroller.scrollHeight - scroller.clientHeight;
}

export function offsetOf(scroller: Element, seam: VirtualSeam): number {
  return seam.horizontal ? scroller.scrollLeft * flowOf(scroller, seam) : settledTopOf(scroller);
}

/** The arguments for `jumpTo` and its kin that set an offset along the list. */
export function toOffsets(
  scroller: Element,
  seam: VirtualSeam,
  offset: number,
): [top?: number, left?: number] {
  return seam.horizontal
    ? [undefined, offset * flowOf(scroller, seam)]
    : [offset - owedBy(scroller)];
}
