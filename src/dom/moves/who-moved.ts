/** The browser moves an offset by itself to keep it in range, or to hold a row. */
export type Mover = 'nobody' | 'browser' | 'someone';

/** How far a box may have pulled the offset in, by shrinking and growing back, in pixels. */
export interface Pull {
  least: number;
  most: number;
}

/** What is known about an offset since it was last looked at. All distances count from the start. */
export interface Facts {
  /** How far the offset has moved. */
  moved: number;
  /** How far it now is from the end of its range. */
  gap?: number;
  /** The length of its range. No pull takes it further back than to the start. */
  span?: number;
  /** What shrank and grew back meanwhile. */
  pulls?: Pull[];
  /** How far rows have shifted. The offset goes with one of them when it is held. */
  shifts?: number[];
  /** How much the range has grown, for a caller that knows no rows. Any share of it may be a shift. */
  resized?: number;
}

/** Sizes are rounded to whole pixels, and offsets to the screen's. */
export const SLACK = 2;

/**
 * Who moved an offset. It was the browser only if something happened that makes it do so, and the
 * offset lies where that would put it. Any other move, however small, is the reader's or the app's.
 */
export function whoMoved(facts: Facts): Mover {
  const { moved, gap = Infinity, span = Infinity, pulls = [], shifts = [], resized = 0 } = facts;
  if (!moved) return 'nobody';
  const isPulledToEnd = gap < SLACK && gap < -moved;
  const liesAtPull = pulls.some(
    ({ least, most }) => gap > Math.min(least, span) - SLACK && gap < most + SLACK,
  );
  const goesWithRow = shifts.some((shift) => shift && Math.abs(moved - shift) <= 1);
  // A follower also closes the slack that was left before the end.
  const goesWithRange = moved * resized > 0 && Math.abs(moved) <= Math.abs(resized) + SLACK;
  const isClamped = moved < 0 && (isPulledToEnd || liesAtPull);
  return isClamped || goesWithRow || goesWithRange ? 'browser' : 'someone';
}
