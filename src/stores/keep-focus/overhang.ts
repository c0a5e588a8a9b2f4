import { type Axis, Y } from '../shared/axes.js';
import { clamp, styleLength, toPixels, viewOf } from '../shared/geometry.js';
import { nearestScroller, parentOf } from '../shared/nearest-scroller.js';

/** Pixels, `'10%'` of the view, or a fraction of the view when below 1. */
export type Inset = number | string;

/** The sticky or fixed box that holds an element in place within the scroller, if any. */
export function pinnedBox(
  element: Element | null | undefined,
  scroller: Element,
): Element | undefined {
  if (!element || element === scroller || element.contains(scroller)) return;
  return /sticky|fixed/.test(getComputedStyle(element).position)
    ? element
    : pinnedBox(parentOf(element), scroller);
}

/** The stretch of the scroller that a focused element should lie in. */
function roomOn(
  axis: Axis,
  scroller: Element,
  inset: Inset | readonly Inset[] = 0,
): [number, number] {
  let { [axis.start]: low, [axis.end]: high } = viewOf(scroller);
  const viewport = window.visualViewport;
  if (axis === Y && viewport) {
    // The on-screen keyboard covers the page without resizing it.
    const keyboardTop = viewport.offsetTop + viewport.height;
    if (keyboardTop > low && viewport.offsetTop < high) {
      low = Math.max(low, viewport.offsetTop);
      high = Math.min(high, keyboardTop);
    }
  }
  const size = high - low;
  const [before = 0, after = before] = axis === Y ? [inset].flat() : [];
  const edge = (own: Inset, side: string): number =>
    Math.max(
      Number(own) < 1 ? Number(own) * size : toPixels(own, size),
      styleLength(scroller, `scroll-padding-${side}`, size),
    );
  return [low + edge(before, axis.start), high - edge(after, axis.end)];
}

/** How far to scroll on one axis to bring an element fully into view. */
export function overhang(
  axis: Axis,
  scroller: Element,
  element: Element,
  inset?: Inset | readonly Inset[],
): number {
  const box = element.getBoundingClientRect();
  let { [axis.start]: start, [axis.end]: end } = box;
  let [low, high] = roomOn(axis, scroller, inset);

  // What an inner scroller hides is for that scroller to show.
  const inner = nearestScroller(element);
  if (inner && inner !== scroller && scroller.contains(inner)) {
    const view = viewOf(inner);
    start = clamp(start, view[axis.start], view[axis.end]);
    end = clamp(end, view[axis.start], view[axis.end]);
  }

  if (axis === Y) {
    const coverAt = (y: number): DOMRect | undefined => {
      const root = element.getRootNode() as Document;
      const cover = pinnedBox(root.elementFromPoint?.((box.left + box.right) / 2, y), scroller);
      const rect = cover?.getBoundingClientRect();
      // Anything bigger is a backdrop or a side bar, which no scrolling gets away from.
      return rect && rect.height * 2 < scroller.clientHeight ? rect : undefined;
    };
    // Bars may be stacked, so look again past each one.
    for (let bar = coverAt(low + 1); bar && bar.bottom > low + 1; bar = coverAt(low + 1))
      low = bar.bottom;
    for (let bar = coverAt(high - 1); bar && bar.top < high - 1; bar = coverAt(high - 1))
      high = bar.top;
  }

  // An element larger than the room is left wherever it fills it.
  return clamp(0, Math.min(end - high, start - low), Math.max(end - high, start - low));
}
