import { measure } from '../../dom/axes.js';
import type { Offsets } from '../../dom/moves/glide.js';
import { owedBy } from '../../dom/moves/held.js';
import { type Alignment, align, distanceTo } from '../../dom/moves/landing.js';
import type { ScrollFraction, ScrollOptions, ScrollPlace, ScrollTarget } from './types.js';

/** The distances that bring the content's start and end to a point of the view, as start and length. */
function stretchOf(
  scroller: Element,
  horizontal: boolean,
  options: ScrollOptions,
  point = 0,
): [start: number, length: number] {
  const [, span, view] = measure(scroller, horizontal);
  const [before = 0, after = before] =
    horizontal === !!options.horizontal ? [options.space].flat() : [];
  return [(before - point) * view, span + (1 - before - after) * view];
}

export function fractionOf(
  scroller: Element | undefined,
  horizontal: boolean,
  options: ScrollOptions,
  view: number,
): ScrollFraction {
  if (!scroller) return { content: 0, view };
  const [start, length] = stretchOf(scroller, horizontal, options, view);
  return { content: length && (measure(scroller, horizontal)[0] - start) / length, view };
}

type Pair = Partial<Record<'x' | 'y', ScrollPlace | Element>>;

function isElement(target: unknown): target is Element {
  return !!(target as Element | undefined)?.tagName;
}

/** How far from the start of the content a place lies, put at a point of the view. */
function distanceFor(
  scroller: Element,
  horizontal: boolean,
  options: ScrollOptions,
  place: ScrollPlace | Element,
  view: Alignment = 0,
): number {
  if (typeof place === 'number') return place;
  const [distance, , , flow] = measure(scroller, horizontal);
  if (isElement(place)) {
    const fromTopLeft = flow > 0 || view === 'nearest' ? view : 1 - view;
    // Unlike `distance`, the offset includes a bounce, as the element's rectangle does.
    const offset = horizontal ? scroller.scrollLeft : scroller.scrollTop;
    return flow * (offset + distanceTo(scroller, place, fromTopLeft, horizontal));
  }
  const toPoint = (point: number): number => {
    const [start, length] = stretchOf(scroller, horizontal, options, point);
    return start + place.content * length - distance;
  };
  return distance + align(toPoint(0), toPoint(1), place.view ?? view);
}

function isPlace(place: unknown): boolean {
  if (isElement(place)) return place.isConnected;
  return !Number.isNaN(typeof place === 'number' ? place : +(place as ScrollFraction).content);
}

/** The offsets that show a target, or nothing for what is none, such as an element that has gone. */
export function goalFor(
  scroller: Element,
  options: ScrollOptions,
  target: ScrollTarget,
  view?: Alignment,
): Offsets | undefined {
  if (target == null) return;
  // Images have an `x` and a `y` too.
  const isPair = !isElement(target) && ((target as Pair).x ?? (target as Pair).y) != null;
  const { x, y } = (isPair ? target : { [options.horizontal ? 'x' : 'y']: target }) as Pair;
  if ([x, y].some((place) => place != null && !isPlace(place))) return;

  const offsetFor = (place: Pair['x'], horizontal: boolean): number | undefined => {
    if (place == null) return;
    const [, span, , flow] = measure(scroller, horizontal);
    // During a bounce in Safari the content may start before offset 0.
    const start = horizontal ? 0 : -owedBy(scroller) * flow;
    const origin = typeof place === 'number' ? start : 0;
    const wanted = origin + distanceFor(scroller, horizontal, options, place, view);
    // One pixel further at the end, because the span is rounded and the true end may lie beyond it.
    return (wanted >= span ? span + 1 : Math.max(wanted, start)) * flow;
  };
  return { top: offsetFor(y, false), left: offsetFor(x, true) };
}
