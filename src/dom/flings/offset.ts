import { clamp, isReversed, scrollRange } from '../geometry.js';
import { SLACK } from '../moves/who-moved.js';
import type { Bounce } from './bounce.js';
import { createShift, type Shift } from './shift.js';

/** An offset of which a part may be owed. Its values count that part in. */
export interface Offset {
  get(): number;
  owed(): number;
  range(): [top: number, bottom: number];
  /** Goes there by moving the content. */
  defer(top: number): void;
  /** Goes there by a write. If that is discarded, all of it is owed. */
  write(top: number): void;
  refit: Shift['refit'];
  /** Puts the content back in its place. */
  forgive(): void;
}

export function createOffset(scroller: Element, bounce: Bounce): Offset {
  const shift = createShift(scroller);

  const range = (): [number, number] => {
    const owed = shift.size() && shift.cut();
    const stretch = bounce.stretch();
    const [top, bottom] = scrollRange(scroller);
    const [cutAbove, cutBelow] = isReversed(scroller) ? [owed, 0] : [0, owed];
    return [top + cutAbove + Math.min(stretch, 0), bottom + cutBelow + Math.max(stretch, 0)];
  };

  /** In whole pixels, as WebKit's offsets are. Settling would otherwise look like a small scroll. */
  const reachable = (top: number): number => Math.round(clamp(top, ...range()));
  const jump = (top: number): void => scroller.scrollTo({ top, behavior: 'instant' });

  return {
    range,
    owed: shift.size,
    refit: shift.refit,
    get: () => shift.size() + scroller.scrollTop,
    defer(top) {
      const owed = Math.round(reachable(top) - scroller.scrollTop);
      if (owed !== shift.size() && !shift.set(owed)) jump(top);
    },
    write(top) {
      shift.set(0);
      const before = scroller.scrollTop;
      const wanted = reachable(top);
      jump(wanted);
      const isDiscarded = scroller.scrollTop === before && Math.abs(wanted - before) > SLACK;
      if (isDiscarded) shift.set(wanted - before);
    },
    forgive: () => shift.set(0),
  };
}
