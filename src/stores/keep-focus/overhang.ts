import { clamp, scaleOf, toPixels, viewOf } from '../../dom/geometry.js';
import { scrolls, styleOf } from '../../dom/scrollers.js';
import { windowOf } from '../../pool/window.js';

/** The shortest move that puts both edges inside. Something too large stays where it fills the room. */
function shortest(start: number, end: number): number {
  return Math.round(clamp(0, Math.min(start, end), Math.max(start, end)));
}

/**
 * How far to scroll to bring an element fully into view, in screen pixels. `path` is the element, then its
 * ancestors inside the scroller.
 */
export function overhang(
  scroller: Element,
  path: Element[],
  inset?: number | readonly number[],
): [down: number, right: number] {
  const element = path[0] as Element;
  const { document, innerHeight, visualViewport } = windowOf(element);
  const scale = scaleOf(scroller);
  let { top, right, bottom, left } = element.getBoundingClientRect();
  let innerScroller: Element | undefined;
  // What an inner scroller hides is for that scroller to show.
  for (const inner of path) {
    if (inner === document.body || styleOf(inner).overflow === 'visible') continue;
    if (scrolls(inner)) innerScroller = inner;
    const box = inner.getBoundingClientRect();
    [top, bottom] = [clamp(top, box.top, box.bottom), clamp(bottom, box.top, box.bottom)];
    [left, right] = [clamp(left, box.left, box.right), clamp(right, box.left, box.right)];
  }

  const view = viewOf(scroller);
  const style = styleOf(scroller);
  // The on-screen keyboard covers the page without resizing it.
  const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
  let low = Math.max(view.top, offsetTop);
  let high = Math.min(view.bottom, offsetTop + height);
  // A scroller that is off screen has only its own edges to go by.
  if (low >= high) [low, high] = [view.top, view.bottom];

  const size = high - low;
  const middle = low + size / 2;
  const [above = 0, below = above] = [inset ?? 0]
    .flat()
    .map((own) => own * (own < 1 ? size : scale));
  low += Math.max(above, toPixels(style.scrollPaddingTop, size / scale) * scale);
  high -= Math.max(below, toPixels(style.scrollPaddingBottom, size / scale) * scale);

  for (const y of [top + 1 - above, top + 1, bottom - 1, bottom - 1 + below]) {
    const root = element.getRootNode() as Document;
    for (const cover of root.elementsFromPoint?.((left + right) / 2, y) ?? []) {
      // The list runs from front to back, so the rest is behind the element.
      if (cover.contains(element)) break;
      const { position } = styleOf(cover);
      // What sticks in an inner scroller moves along with the element.
      const stays =
        position === 'fixed' || (position === 'sticky' && !innerScroller?.contains(cover));
      if (!stays) continue;
      // What spans the middle is a backdrop or a side bar, which no scrolling gets away from.
      const bar = cover.getBoundingClientRect();
      if (bar.bottom < middle) low = Math.max(low, bar.bottom + above);
      if (bar.top > middle) high = Math.min(high, bar.top - below);
    }
  }

  return [
    shortest(top - low, bottom - high),
    shortest(
      left - view.left - toPixels(style.scrollPaddingLeft, scroller.clientWidth) * scale,
      right - view.right + toPixels(style.scrollPaddingRight, scroller.clientWidth) * scale,
    ),
  ];
}
