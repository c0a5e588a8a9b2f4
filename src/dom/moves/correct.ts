import { jumpTo } from '../geometry.js';
import { settledTopOf } from './held.js';

/** How far corrections have moved a scroller in all. */
export interface Corrections {
  top: number;
  left: number;
}

/** The total is kept on the scroller, as a list and a follower may be in different bundles. */
const TOTAL: unique symbol = /*#__PURE__*/ Symbol.for('scrollet:corrected');

type Corrected = Element & { [TOTAL]?: Corrections };

export function correctionsOf(scroller: Corrected): Corrections {
  return scroller[TOTAL] ?? { top: 0, left: 0 };
}

/** Sets the offset to make up for content that has shifted. A glide carries on through it. */
export function correct(scroller: Corrected, top?: number, left?: number): void {
  const { scrollLeft } = scroller;
  const before = settledTopOf(scroller);
  const total = correctionsOf(scroller);
  jumpTo(scroller, top, left);
  scroller[TOTAL] = {
    top: total.top + settledTopOf(scroller) - before,
    left: total.left + scroller.scrollLeft - scrollLeft,
  };
}
