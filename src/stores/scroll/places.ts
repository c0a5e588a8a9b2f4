import { type Axis, X, Y } from '../shared/axes.js';
import { clamp, isColumnReverse, styleLength, viewOf } from '../shared/geometry.js';
import type { ScrollFraction, ScrollOptions, ScrollPlace, ScrollTarget } from './types.js';

export function spanOf(scroller: Element, axis: Axis): number {
  return scroller[axis.content] - scroller[axis.view];
}

/** -1 where the content starts at the right or the bottom, and offsets are negative. */
function flowOf(scroller: Element, axis: Axis): number {
  if (axis === Y) return isColumnReverse(scroller) ? -1 : 1;
  const { direction, display, flexDirection } = getComputedStyle(scroller);
  const reversed = flexDirection === 'row-reverse' && display.includes('flex');
  return (direction === 'rtl') === reversed ? 1 : -1;
}

/** Pixels from the start of the content, without elastic overscroll. */
export function distanceOf(scroller: Element, axis: Axis): number {
  return clamp(scroller[axis.offset] * flowOf(scroller, axis), 0, spanOf(scroller, axis));
}

export function mainAxis(options: ScrollOptions): Axis {
  return options.horizontal ? X : Y;
}

/** Where the content begins and how long it is, without the blank space around it. */
function contentOf(scroller: Element, axis: Axis, options: ScrollOptions): [number, number] {
  const view = axis === mainAxis(options) ? scroller[axis.view] : 0;
  const [before = 0, after = before] = [options.space].flat();
  return [before * view, scroller[axis.content] - (before + after) * view];
}

export function fractionOf(
  scroller: Element,
  axis: Axis,
  options: ScrollOptions,
  view: number,
): ScrollFraction {
  const [begin, length] = contentOf(scroller, axis, options);
  const point = distanceOf(scroller, axis) + view * scroller[axis.view];
  return { content: length ? (point - begin) / length : 0, view };
}

/** What a target asks of one axis, if anything. */
export function placeOn(
  axis: Axis,
  target: ScrollTarget,
  options: ScrollOptions,
): ScrollPlace | Element | undefined {
  const isSingle = typeof target === 'number' || 'content' in target || 'tagName' in target;
  if (isSingle) return axis === mainAxis(options) ? target : undefined;
  return target[axis.name];
}

/** The offset that shows a place, kept within the range. `view` says where an element goes. */
export function offsetFor(
  scroller: Element,
  axis: Axis,
  options: ScrollOptions,
  place: ScrollPlace | Element,
  view: number,
): number {
  const flow = flowOf(scroller, axis);
  const size = scroller[axis.view];
  let distance = place as number;
  if (typeof place === 'object') {
    if ('tagName' in place) {
      const slack = (side: Axis['start' | 'end'], sign: number): number =>
        place.getBoundingClientRect()[side] -
        viewOf(scroller)[side] +
        sign * styleLength(place, `scroll-margin-${side}`, size) +
        sign * styleLength(scroller, `scroll-padding-${side}`, size);
      const share = flow > 0 ? view : 1 - view;
      const move = slack(axis.start, -1) * (1 - share) + slack(axis.end, 1) * share;
      distance = (scroller[axis.offset] + move) * flow;
    } else {
      const [begin, length] = contentOf(scroller, axis, options);
      distance = begin + place.content * length - (place.view ?? 0) * size;
    }
  }
  const span = spanOf(scroller, axis);
  // One pixel further at the end, because the span is rounded and the true end may lie beyond it.
  return (distance >= span ? span + 1 : Math.max(distance, 0)) * flow;
}
