import { edgesOf, scaleAlong, styleLength } from '../geometry.js';
import { placementOf } from './lists.js';

/** Where a row goes: 0 is the start of the view, 0.5 the middle, 1 the end. `'nearest'` moves least. */
export type Alignment = number | 'nearest';

/** How far to scroll, given the distances that would line a row up with the view's start and end. */
export function align(toStart: number, toEnd: number, view: Alignment = 0): number {
  if (view !== 'nearest') return toStart * (1 - view) + toEnd * view;
  const showsOrFillsView = toStart * toEnd <= 0;
  if (showsOrFillsView) return 0;
  return Math.abs(toStart) < Math.abs(toEnd) ? toStart : toEnd;
}

/** The room that CSS asks for between a row and one side of a view of this size. */
export function insetOf(scroller: Element, row: Element, side: string, size: number): number {
  return (
    styleLength(scroller, `scroll-padding-${side}`, size) +
    styleLength(row, `scroll-margin-${side}`, size)
  );
}

/**
 * How far down, or right, a scroller must go for a row to land where `scrollIntoView` would put it,
 * and clear of a list's stuck header. `view` counts from the top, or the left.
 */
export function distanceTo(
  scroller: Element,
  row: Element,
  view?: Alignment,
  horizontal?: boolean,
  rect: DOMRect = row.getBoundingClientRect(),
): number {
  const [viewStart, viewEnd] = edgesOf(scroller, horizontal);
  const scale = scaleAlong(scroller, horizontal);
  const size = (viewEnd - viewStart) / scale;
  const inset = (side: string): number => insetOf(scroller, row, side, size);
  const start = horizontal ? 'left' : 'top';
  const end = horizontal ? 'right' : 'bottom';
  const placement = placementOf(row);
  return align(
    (rect[start] - viewStart) / scale - inset(start) - (placement?.before ?? 0),
    (rect[end] - viewEnd) / scale + inset(end) + (placement?.after ?? 0),
    view,
  );
}
