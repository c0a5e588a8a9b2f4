import { clamp, isReversed, pageOf, slackOf } from './geometry.js';
import { styleOf } from './scrollers.js';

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
  // The page takes its direction from the body.
  const { direction } = styleOf(
    scroller === pageOf(scroller) ? scroller.ownerDocument.body : scroller,
  );
  const flow =
    isReversed(scroller, horizontal ? 'row-reverse' : 'column-reverse') ===
    (!!horizontal && direction === 'rtl')
      ? 1
      : -1;
  const [offset, content, view] = horizontal
    ? [scroller.scrollLeft, scroller.scrollWidth, scroller.clientWidth]
    : [scroller.scrollTop, scroller.scrollHeight, scroller.clientHeight];
  return [clamp(offset * flow, 0, content - view), content - view, view, flow];
}

export function isAtTop(scroller: Element): boolean {
  const [distance, span, , flow] = measure(scroller);
  return flow > 0 ? distance < 1 : span - distance < slackOf(scroller);
}
