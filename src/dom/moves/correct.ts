import { jumpTo } from '../geometry.js';
import { settledTopOf } from './held.js';

/** How far corrections have moved a scroller in all. */
export interface Corrections {
  top: number;
  left: number;
}

const totals: WeakMap<Element, Corrections> = /*#__PURE__*/ new WeakMap();

export function correctionsOf(scroller: Element): Corrections {
  return totals.get(scroller) ?? { top: 0, left: 0 };
}

/** Sets the offset to make up for content that has shifted. A glide carries on through it. */
export function correct(scroller: Element, top?: number, left?: number): void {
  const { scrollLeft } = scroller;
  const before = settledTopOf(scroller);
  const total = correctionsOf(scroller);
  jumpTo(scroller, top, left);
  totals.set(scroller, {
    top: total.top + settledTopOf(scroller) - before,
    left: total.left + scroller.scrollLeft - scrollLeft,
  });
}
