// When following ends and resumes. Distances are in pixels, toward the followed edge.
import { SLACK } from '../../dom/moves/who-moved.js';

export interface Pass {
  /** The distance left to the end, now and after the last pass. */
  gap: number;
  lastGap: number;
  /** How far the reader or the app has moved since. */
  step: number;
  /** How much of that step was a correction, as a list makes for rows that came above. */
  corrected?: number;
}

/**
 * Whether someone has scrolled away. Going toward the end counts too, if it was new content that they
 * went to, and further than `reach` from its end.
 */
export function hasLeft({ gap, lastGap, step, corrected = 0 }: Pass, reach: number): boolean {
  const wentBack = step < 0 && gap > SLACK;
  const wentOn = step > SLACK && step - corrected > SLACK;
  const stoppedShort = lastGap <= SLACK && wentOn && gap > reach;
  return wentBack || stoppedShort;
}

/**
 * Whether the reader has come back to the end, or the end to them. `mayBeAnchoring` says that the step
 * may be the browser's own anchoring, so that only one to the very end can be trusted.
 */
export function hasReturned(
  { gap, lastGap, step }: Pass,
  tolerance: number,
  mayBeAnchoring: boolean,
): boolean {
  const isNear = gap < lastGap && gap <= SLACK + (step > 0 ? tolerance : 0);
  /** Where the step left them, before the content grew. */
  const ownGap = lastGap - step;
  const cameNear = mayBeAnchoring
    ? Math.abs(ownGap) <= SLACK && gap !== lastGap
    : Math.abs(ownGap) <= SLACK + tolerance;
  return isNear || (step > 0 && cameNear);
}
