import { measure } from '../../dom/axes.js';
import { clamp, pageOf, toPixels } from '../../dom/geometry.js';
import { nearestScroller, overflowOf, parentOf, styleOf } from '../../dom/scrollers.js';
import type { Margin } from '../lifecycle/options.js';
import { FILLED } from '../view/threshold-steps.js';

/** Sizes and offsets are each rounded, so a scroller with less room than this is at its end. */
const SLACK = 2;

/**
 * How far an element has come within the margins along one axis, as a share of the part of it that
 * can show. It is 1 once scrolling can bring it no further, or if it has `jumped` clean past them.
 */
export function progressOf(
  element: Element,
  margin: Margin | undefined,
  share: number,
  horizontal: boolean,
  jumped?: boolean,
): number {
  const spanOf = (node: Element): [start: number, end: number] => {
    const box = node.getBoundingClientRect();
    return horizontal ? [box.left, box.right] : [box.top, box.bottom];
  };
  const page = pageOf(element);
  const scroller = nearestScroller(element, horizontal) ?? page;
  const [distance, span, size, flow] = measure(scroller, horizontal);
  const [viewStart, viewEnd] = scroller === page ? [0, size] : spanOf(scroller);
  const [top, right = top, bottom = top, left = right] = `${margin}`.split(' ');
  // A nested scroller may be partly off the page.
  const onPage = (edge: number): number => clamp(edge, 0, measure(page, horizontal)[2]);
  const low = onPage(viewStart - toPixels(horizontal ? left : top, size));
  const high = onPage(viewEnd + toPixels(horizontal ? right : bottom, size));

  let [start, end] = spanOf(element);
  for (let node: Element | undefined = element; node && node !== scroller; node = parentOf(node)) {
    if (/fixed|sticky/.test(styleOf(node).position)) return 1;
    if (overflowOf(node, horizontal) !== 'visible') {
      start = clamp(start, ...spanOf(node));
      end = clamp(end, ...spanOf(node));
    }
  }

  const shown = clamp(end, low, high) - clamp(start, low, high);
  const fitsOrCovers = (low - start) * (end - high) >= 0;
  const fills = shown && shown > (high - low) * FILLED && (end - start) * share > high - low;
  const room = (end - high) * flow > 0 ? span - distance : distance;
  // Without layout, as in happy-dom and jsdom, there is no size and only the observer counts.
  return size && (fitsOrCovers || fills || room < SLACK || (jumped && start < low))
    ? 1
    : shown / (end - start);
}
