import { claim } from '../../dom/moves/claim.js';
import { correct } from '../../dom/moves/correct.js';
import { moveTo, tellMoved } from '../../dom/moves/move-to.js';
import type { Stop } from '../../pool/subscribe.js';
import { type Search, topIn } from './named-rows.js';

/** A saved place, or a row with its own way to get there. */
export interface Target {
  /** With none, the start of the content is meant. */
  row?: string | number;
  /** How far below the top of the view the row starts. */
  offset?: number;
  /** In place of an `offset`: how far down the scroller must go. */
  distanceTo?(scroller: Element, row: Element): number;
  /** Whether that distance depends on the row's height. */
  movesAsItGrows?: boolean;
  glide?(scroller: Element, goal: Goal, done: (arrived: boolean) => void): Stop;
}

/** A row to go to, and then to hold. */
export interface Goal {
  target: Target;
  state: 'waiting' | 'gliding' | 'holding' | 'over';
  /** How far down the scroller must go. Nothing while the row is missing or hidden. */
  distance(): number | undefined;
  /** Whether the row is neither in the scroller nor among a list's items. */
  isMissing(): boolean;
  /** Goes there, or back there if the row has shifted. */
  approach(): void;
  /** Lets go of the scroller. */
  end(arrived?: boolean): void;
}

/** Claims a scroller for a row. `done` learns whether it arrived, and may be called again after that. */
export function createGoal(
  scroller: Element,
  target: Target,
  find: (scroller: Element, key: string | number) => Search,
  done?: (arrived: boolean) => void,
): Goal {
  let { offset } = target;
  let stopGlide: Stop | undefined;

  const search = (): Search | undefined =>
    target.row === undefined ? undefined : find(scroller, target.row);

  const isMissing = (): boolean => {
    const found = search();
    return !!found && !found.row && !found.isComing;
  };

  const measure = (): { top: number; distance: number } | undefined => {
    const row = search()?.row;
    const top = target.row === undefined ? -scroller.scrollTop : row && topIn(scroller, row);
    if (top === undefined) return;
    const aligned = offset === undefined && row ? target.distanceTo?.(scroller, row) : undefined;
    return { top, distance: aligned ?? top - (offset ?? 0) };
  };

  const arrive = (now = measure()): void => {
    // From now on the row's top is held, so that it stays still as the row grows.
    if (now && target.movesAsItGrows) offset = now.top - now.distance;
    goal.state = 'holding';
    done?.(true);
  };

  const approach = (): void => {
    if (goal.state === 'gliding') return;
    const now = measure();
    if (!now) {
      // A hidden row moves nothing.
      if (goal.state === 'waiting' && search()?.row) end(true);
      return;
    }
    const left = now.distance;
    const isThere = Math.abs(left) < 1;
    if (goal.state === 'holding') {
      if (!isThere) correct(scroller, scroller.scrollTop + left);
    } else if (target.glide && !isThere) {
      goal.state = 'gliding';
      stopGlide = target.glide(scroller, goal, (arrived) =>
        arrived && goal.state === 'gliding' ? arrive() : end(),
      );
    } else {
      // Before the move, as a list answers that by measuring.
      arrive(now);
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

  const distance = (): number | undefined => measure()?.distance;
  const goal: Goal = { target, state: 'waiting', distance, isMissing, approach, end };
  const release = claim(scroller, end);
  return goal;
}
