import { edgesOf, scaleAlong } from './geometry.js';
import { styleOf } from './scrollers.js';

/** A smooth scroll is over when nothing has moved for this many frames. */
const FRAMES_TO_REST = 6;

/** Offsets and rectangles are each rounded. */
const SLACK = 2;

function isBetween(value: number, one: number, other: number): boolean {
  return value > Math.min(one, other) - SLACK && value < Math.max(one, other) + SLACK;
}

/** To be run in each frame, and also just before and after content changes. */
export type Check = (isNewFrame: boolean) => void;

/**
 * Makes up for content that changes its size around a link's target, along one axis. A move that no
 * such change accounts for is the app's or the history's, and stays.
 */
export function holdTarget(scroller: Element, target: Element, horizontal: boolean): Check {
  const view = horizontal ? scroller.clientWidth : scroller.clientHeight;
  const placeOf = (side: 'top' | 'left' | 'right'): number =>
    (target.getBoundingClientRect()[side] - edgesOf(scroller, horizontal)[0]) /
    scaleAlong(scroller, horizontal);
  // Sideways, a link brings its target to the nearer edge of the view.
  const side = horizontal ? (placeOf('left') > view / 2 ? 'right' : 'left') : 'top';
  const measure = (): Record<'place' | 'offset' | 'size', number> => ({
    place: placeOf(side),
    offset: horizontal ? scroller.scrollLeft : scroller.scrollTop,
    size: horizontal ? scroller.scrollWidth : scroller.scrollHeight,
  });

  let last = measure();
  /** How things stood when a smooth scroll may have set out. Nothing, once it has landed. */
  let departure = styleOf(scroller).scrollBehavior === 'smooth' ? last : undefined;
  /** Above 0 during a smooth scroll. */
  let framesToRest = 0;

  return (isNewFrame) => {
    const now = measure();
    /** How far the target has moved in the content. */
    const shiftSince = (before: typeof now): number =>
      now.place + now.offset - before.place - before.offset;
    const drift = now.place - last.place;
    // Scroll anchoring takes up all of a shift, a part of it, or none.
    const hasScrolled = !isBetween(drift, 0, shiftSince(last));

    if (departure && (framesToRest || hasScrolled)) {
      if (drift) framesToRest = FRAMES_TO_REST;
      else if (isNewFrame) framesToRest--;
      if (!framesToRest) {
        // The browser has gone to where the target was when it set out.
        const shift = shiftSince(departure);
        const stoppedAtOldEnd =
          now.size > departure.size && now.offset > departure.size - view - SLACK;
        const fellShort =
          (Math.abs(shift) > SLACK || stoppedAtOldEnd) &&
          isBetween(now.place, Math.min(shift, 0), view + Math.max(shift, 0));
        departure = fellShort ? now : undefined;
        if (fellShort) {
          framesToRest = FRAMES_TO_REST;
          target.scrollIntoView();
        }
      }
    } else if (!hasScrolled && now.size !== last.size && isBetween(last.place, 0, view)) {
      const behavior = 'instant';
      // The end of the content may have kept the target from its landing.
      const wasAtEnd = !horizontal && last.size - view - last.offset < SLACK;
      if (wasAtEnd) target.scrollIntoView({ behavior });
      else if (drift) scroller.scrollBy({ [horizontal ? 'left' : 'top']: drift, behavior });
    }
    last = measure();
  };
}
