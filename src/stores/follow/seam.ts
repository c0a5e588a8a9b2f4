// What the kernel and the extras all do through the seam.
import { amountOr } from '../lifecycle/amount.js';
import type { FollowOptions, FollowSeam } from './types.js';

/** The distance left to the followed edge. */
export function gapOf(seam: FollowSeam, scroller: Element): number {
  return scroller.scrollHeight - scroller.clientHeight - seam.offsetOf(scroller);
}

export function toleranceOf(options: FollowOptions): number {
  return amountOr(options.tolerance, 40);
}

/** Ends following, and any move to the end that is due. */
export function letGo(seam: FollowSeam): void {
  seam.jump = seam.follows = false;
}

export function publish(seam: FollowSeam): void {
  seam.run?.('publish');
  seam.following.value = seam.follows;
}

/** Follows again, from the end, which the pass goes to at once. */
export function toEnd(seam: FollowSeam, options: FollowOptions): void {
  seam.follows = !options.disabled;
  seam.jump = { behavior: 'instant' };
}
