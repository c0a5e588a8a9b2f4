import { edgesOf, scaleAlong, toPixels } from '../../dom/geometry.js';
import type { WaypointChange, WaypointOptions, WaypointPosition } from './types.js';

export type Measures = Omit<WaypointChange, 'currentPosition' | 'previousPosition'>;

/** Where an element lies against a scroller's view. One that is not laid out has no position. */
export function locate(
  element: Element,
  scroller: Element,
  options: WaypointOptions,
): [position: WaypointPosition | undefined, isFar: boolean, measures: Measures] {
  const box = element.getBoundingClientRect();
  const waypointTop = box[options.horizontal ? 'left' : 'top'];
  const waypointBottom = box[options.horizontal ? 'right' : 'bottom'];
  const [start, end] = edgesOf(scroller, options.horizontal);
  const scale = scaleAlong(scroller, options.horizontal);
  const size = end - start;
  const viewportTop = start + toPixels(options.topOffset, size / scale) * scale;
  const viewportBottom = end - toPixels(options.bottomOffset, size / scale) * scale;

  // Offsets that overlap leave the band between them.
  const low = Math.min(viewportTop, viewportBottom);
  const high = Math.max(viewportTop, viewportBottom);
  // Scrolling stops at a whole pixel, so less than one outside is touching. On a view that is only
  // a line, two sections touch at once, and it belongs to the one that begins there.
  const isAbove = waypointBottom <= low + (high - low < 1 ? 0.9 : -1);
  const position = isAbove ? 'above' : waypointTop >= high + 1 ? 'below' : 'inside';

  return [
    size && element.getClientRects()[0] ? position : undefined,
    // Near a boundary that lies outside the view, no element counts as far.
    low > start - size &&
      high < end + size &&
      (waypointBottom < start - size || waypointTop > end + size),
    { waypointTop, waypointBottom, viewportTop, viewportBottom },
  ];
}
