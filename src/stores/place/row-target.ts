import { clamp, rectOf, scrollRange } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/media.js';
import { chaseFor, glide } from '../../dom/moves/glide.js';
import { type Alignment, distanceTo } from '../../dom/moves/landing.js';
import { watchReader } from '../../dom/moves/travel.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Target } from './goal.js';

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

const glideToRow: Target['glide'] = (scroller, goal, done) => {
  let top = scroller.scrollTop;
  const aim = (): { top: number } | undefined => {
    const left = goal.distance();
    // While a list mounts the row, the last aim stands.
    if (left !== undefined) top = clamp(scroller.scrollTop + left, ...scrollRange(scroller));
    else if (goal.isMissing()) return;
    return { top };
  };
  const stopWatching = watchReader(scroller, () => done(false));
  return stopAll(
    stopWatching,
    glide(scroller, aim, chaseFor(LONGEST_CHASE), (arrived) => {
      stopWatching();
      done(arrived);
    }),
  );
};

/** The target of `scrollToRow`. */
export function rowTarget(row: string | number, how?: ScrollToRowOptions): Target {
  return {
    row,
    distanceTo: (scroller, element) =>
      distanceTo(scroller, element, how?.view, false, rectOf(element)),
    movesAsItGrows: !!how?.view,
    glide: how?.behavior === 'smooth' && !prefersReducedMotion() ? glideToRow : undefined,
  };
}
