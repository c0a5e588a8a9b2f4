// Safari discards or undoes a write to the offset during a drag or a bounce. During a fling it stops
// the fling, or from iOS 27 is overridden by it.
import type { View } from '../../pool/window.js';

/** A fling's first scroll event can come 250 ms after the finger lifts. */
export const QUIET_AFTER_LIFT = 300;

/** How many frames to wait under a lock. The third begins when two have been painted. */
export const LOCK_FRAMES = 3;

/** Safari, and every browser on iOS. No feature tells that a gesture will undo a write. */
export function isSafari(view: View): boolean {
  return /\((iP|Mac).*AppleWebKit(?!.*Chrome)/.test(view.navigator.userAgent);
}
