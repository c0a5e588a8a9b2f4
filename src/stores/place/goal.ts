import { clamp, rectOf, scrollRange } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/media.js';
import { claim } from '../../dom/moves/claim.js';
import { correct } from '../../dom/moves/correct.js';
import { chaseFor, glide } from '../../dom/moves/glide.js';
import { type Alignment, distanceTo } from '../../dom/moves/landing.js';
import { moveTo, tellMoved } from '../../dom/moves/move-to.js';
import { watchReader } from '../../dom/moves/travel.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { findRow, topIn } from './named-rows.js';

/** A row that keeps moving away, as below a streamed answer, is caught after this many milliseconds. */
const LONGEST_CHASE = 2000;

export interface ScrollToRowOptions {
  /**
   * Where the row goes: 0 is the top of the view, 0.5 the middle, 1 the bottom. `'nearest'` moves only
   * as far as needed, or not at all. Default `0`.
   */
  view?: Alignment;
  /** Default `'instant'`. */
  behavior?: 'instant' | 'smooth';
}

export interface Target extends ScrollToRowOptions {
  row: string | number;
  /** How far below the top of the view the row starts. It takes the place of `view`. */
  offset?: number;
}

/** A row to go to, and then to hold. */
export interface Goal {
  state: 'waiting' | 'gliding' | 'holding' | 'over';
  /** How far down the scroller must go. Nothing while the row is missing or hidden. */
  distance(): number | undefined;
  /** Goes there, or back there if the row has shifted. */
  approach(): void;
  /** Lets go of the scroller. */
  end(arrived?: boolean): void;
}

/** Claims a scroller for a row. `done` learns whether it arrived, and may be called again after that. */
export function createGoal(
  scroller: Element,
  target: Target,
  done?: (arrived: boolean) => void,
): Goal {
  let { offset } = target;
  let stopGlide: Stop | undefined;

  const find = (): HTMLElement | null => findRow(scroller, target.row).row;

  const distance = (): number | undefined => {
    const row = find();
    const top = row ? topIn(scroller, row) : undefined;
    if (!row || top === undefined) return;
    if (offset !== undefined) return top - offset;
    return distanceTo(scroller, row, target.view, false, rectOf(row));
  };

  const arrive = (): void => {
    const row = find();
    const top = row ? topIn(scroller, row) : undefined;
    // From now on the row's top is held, so that it stays still as the row grows.
    if (target.view && top !== undefined) offset ??= top - (distance() ?? 0);
    goal.state = 'holding';
    done?.(true);
  };

  const startGlide = (): void => {
    let top = scroller.scrollTop;
    const aim = (): { top: number } | undefined => {
      const left = distance();
      if (left === undefined && !findRow(scroller, target.row).isComing) return;
      if (left !== undefined) top = clamp(scroller.scrollTop + left, ...scrollRange(scroller));
      return { top };
    };
    const stopWatching = watchReader(scroller, () => end());
    goal.state = 'gliding';
    stopGlide = stopAll(
      stopWatching,
      glide(scroller, aim, chaseFor(LONGEST_CHASE), (arrived) => {
        stopWatching();
        if (arrived && goal.state === 'gliding') arrive();
        else end();
      }),
    );
  };

  const approach = (): void => {
    const left = goal.state === 'gliding' ? undefined : distance();
    if (left === undefined) return;
    const isThere = Math.abs(left) < 1;
    if (goal.state === 'holding') {
      if (!isThere) correct(scroller, scroller.scrollTop + left);
    } else if (target.behavior === 'smooth' && !isThere && !prefersReducedMotion()) startGlide();
    else {
      // Before the move, as a list answers that by measuring.
      arrive();
      // Even with nowhere to go, or a list would hold its old row through a change in this task.
      if (isThere) tellMoved(scroller);
      else moveTo(scroller, scroller.scrollTop + left);
    }
  };

  const end = (arrived = false): void => {
    if (goal.state === 'over') return;
    goal.state = 'over';
    done?.(arrived);
    release();
    stopGlide?.();
  };

  const goal: Goal = { state: 'waiting', distance, approach, end };
  const release = claim(scroller, end);
  return goal;
}
