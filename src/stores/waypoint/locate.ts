import { edgesOf, scaleAlong, toPixels } from '../../dom/geometry.js';
import type { WaypointChange, WaypointOptions, WaypointPosition } from './types.js';

type Measures = Omit<WaypointChange, 'currentPosition' | 'previousPosition'>;

export interface Location {
  /** An element that is not laid out has none. */
  position: WaypointPosition | undefined;
  /** The same, if it is more than a view away. */
  farSide: WaypointPosition | undefined;
  measures: Measures;
}

/** Where an element lies against a scroller's view. */
export function locate(element: Element, scroller: Element, options: WaypointOptions): Location {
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
  const side = isAbove ? 'above' : waypointTop >= high + 1 ? 'below' : 'inside';
  const position = size && element.getClientRects()[0] ? side : undefined;
  // Near a boundary that lies outside the view, no element counts as far.
  const isFar =
    low > start - size &&
    high < end + size &&
    (waypointBottom < start - size || waypointTop > end + size);

  return {
    position,
    farSide: isFar ? position : undefined,
    measures: { waypointTop, waypointBottom, viewportTop, viewportBottom },
  };
}
