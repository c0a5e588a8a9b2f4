import { clamp, pageOf, slackOf } from './geometry.js';

/** One axis of a scroller, measured from where its content starts. */
export type Measures = [
  /** How far it is scrolled, without elastic overscroll. */
  distance: number,
  /** How far it can be scrolled. */
  span: number,
  view: number,
  /** -1 where the content starts at the right or the bottom, and offsets are negative. */
  flow: number,
];

export function measure(scroller: Element, horizontal?: boolean): Measures {
  const { display, flexDirection } = getComputedStyle(scroller);
  // The page takes its direction from the body.
  const { direction } = getComputedStyle(scroller === pageOf(scroller) ? document.body : scroller);
  const reversed =
    display.includes('flex') && flexDirection === (horizontal ? 'row-reverse' : 'column-reverse');
  const flow = reversed === (!!horizontal && direction === 'rtl') ? 1 : -1;
  const [offset, content, view] = horizontal
    ? [scroller.scrollLeft, scroller.scrollWidth, scroller.clientWidth]
    : [scroller.scrollTop, scroller.scrollHeight, scroller.clientHeight];
  return [clamp(offset * flow, 0, content - view), content - view, view, flow];
}

export function isAtTop(scroller: Element): boolean {
  const [distance, span, , flow] = measure(scroller);
  return flow > 0 ? distance < 1 : span - distance < slackOf(scroller);
}
