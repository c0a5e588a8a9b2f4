import { measure } from '../../dom/axes.js';
import { scaleAlong, styleLength, viewOf } from '../../dom/geometry.js';
import type { ScrollFraction, ScrollOptions, ScrollPlace, ScrollTarget } from './types.js';

/** The values of `scrollTop` and `scrollLeft` to go to. An axis with none is left alone. */
export type Goal = [top?: number, left?: number];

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

/** The offset that shows a place, or NaN for what is no place. `point` is where in the view it goes. */
function offsetFor(
  scroller: Element,
  horizontal: boolean,
  options: ScrollOptions,
  place: ScrollPlace | Element,
  point = 0,
): number {
  const [distance, span, view, flow] = measure(scroller, horizontal);
  let wanted = place as number;
  if ((place as Element).isConnected) {
    const gap = (side: 'top' | 'right' | 'bottom' | 'left', outward: number): number =>
      ((place as Element).getBoundingClientRect()[side] - viewOf(scroller)[side]) /
        scaleAlong(scroller, horizontal) +
      outward *
        (styleLength(place as Element, `scroll-margin-${side}`, view) +
          styleLength(scroller, `scroll-padding-${side}`, view));
    const share = flow > 0 ? point : 1 - point;
    wanted =
      distance +
      flow *
        (gap(horizontal ? 'left' : 'top', -1) * (1 - share) +
          gap(horizontal ? 'right' : 'bottom', 1) * share);
  } else if (typeof place !== 'number') {
    const [start, length] = stretchOf(
      scroller,
      horizontal,
      options,
      (place as ScrollFraction).view ?? point,
    );
    wanted = start + (place as ScrollFraction).content * length;
  }
  // One pixel further at the end, because the span is rounded and the true end may lie beyond it.
  return (wanted >= span ? span + 1 : Math.max(wanted, 0)) * flow;
}

export function goalFor(
  scroller: Element,
  options: ScrollOptions,
  target: ScrollTarget,
  point?: number,
): Goal {
  // Images have an `x` and a `y` too.
  const { x, y } = ((target as Element)?.tagName ? {} : (target ?? {})) as Record<
    string,
    ScrollPlace
  >;
  const single = (target ?? NaN) as ScrollPlace | Element;
  const places = (x ?? y) != null ? [y, x] : options.horizontal ? [y, single] : [single];
  return places.map((place, axis) =>
    place == null ? undefined : offsetFor(scroller, axis > 0, options, place, point),
  ) as Goal;
}
