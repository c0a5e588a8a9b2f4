import { jumpTo } from '../geometry.js';
import { holds, settledTopOf } from './held.js';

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

function stepTo(goal: number | undefined, offset: number): number {
  if (goal === undefined) return 0;
  // 0 is an end in every flow. Firefox keeps the fraction of an offset unless a step goes past one.
  return goal === 0 ? -offset - Math.sign(offset) : goal - offset;
}

function misses(goal: number | undefined, offset: number): boolean {
  return goal !== undefined && Math.abs(goal - offset) > 0.5;
}

/**
 * Gets to an offset by a relative write where it can. In Firefox a smooth scroll outlives one, also
 * while it has yet to show: https://bugzilla.mozilla.org/show_bug.cgi?id=1453425
 */
function shiftTo(scroller: Element, top?: number, left?: number): void {
  if (!holds.has(scroller))
    scroller.scrollBy?.({
      top: stepTo(top, scroller.scrollTop),
      left: stepTo(left, scroller.scrollLeft),
      behavior: 'instant',
    });
  // Snapping and rounding treat the two kinds of write differently.
  const isShort = misses(top, scroller.scrollTop) || misses(left, scroller.scrollLeft);
  if (isShort || holds.has(scroller)) jumpTo(scroller, top, left);
}

/** Sets the offset to make up for content that has shifted. A glide carries on through it. */
export function correct(scroller: Corrected, top?: number, left?: number): void {
  const { scrollLeft } = scroller;
  const before = settledTopOf(scroller);
  const total = correctionsOf(scroller);
  shiftTo(scroller, top, left);
  scroller[TOTAL] = {
    top: total.top + settledTopOf(scroller) - before,
    left: total.left + scroller.scrollLeft - scrollLeft,
  };
}
