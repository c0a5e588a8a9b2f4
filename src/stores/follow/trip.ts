import { createGoal, type Target } from '../place/goal.js';
import { chatRows, findChatRow } from '../place/named-rows.js';
import { gapOf, letGo, toEnd } from './seam.js';
import type { FollowOptions, FollowSeam } from './types.js';

/** Going to a row in a chat, whose end competes with that row. */
export interface Trip {
  isOn(): boolean;
  /** Whether the view has yet to move for it. */
  isWaiting(): boolean;
  /** Ends it if the reader's step in this pass, or a move to the end, is newer. */
  interrupt(step: number): void;
  advance(step: number): void;
  end(): void;
}

/**
 * `mayCome` tells whether a missing row is still waited for. Only a call of `scrollToRow` has `done`;
 * without it the chat is opening.
 */
export function startTrip(
  scroller: HTMLElement,
  seam: FollowSeam,
  options: FollowOptions,
  target: Target,
  mayCome: () => boolean,
  done?: (arrived: boolean) => void,
): Trip {
  const goal = createGoal(scroller, target, findChatRow, (arrived) => {
    done?.(arrived);
    // A glide arrives between passes.
    if (arrived && target.glide && goal.state === 'holding') seam.sync();
  });
  const isOpening = !done;
  /** Set while a saved place lies past the end, as until a picture below it has loaded. */
  let isShort = false;

  const isOn = (): boolean => goal.state !== 'over';
  const isWaiting = (): boolean => goal.state === 'waiting' && !isShort;

  const awaitRow = (step: number): void => {
    // Until its row comes a chat shows its end, where it stays if the row is gone.
    if (isOpening && isWaiting() && !step) toEnd(seam, options);
    const hasNoRowsYet = isOpening && !chatRows(scroller)[0];
    if (!hasNoRowsYet && (step || !mayCome())) goal.end();
  };

  /** The row is too near the end to reach its place, so the chat follows. */
  const stopAtEnd = (): void => {
    toEnd(seam, options);
    isShort = target.offset !== undefined && goal.state === 'waiting';
    if (!isShort) goal.end(true);
  };

  return {
    isOn,
    isWaiting,
    end: () => goal.end(),
    interrupt(step) {
      // A glide notices the reader by itself.
      const hasScrolled = Math.abs(step) >= 1 && goal.state !== 'gliding';
      const wasReleased = isShort && !seam.follows && !options.disabled;
      if (!isWaiting() && (seam.jump || hasScrolled || wasReleased)) goal.end();
    },
    advance(step) {
      if (!isOn()) return;
      if (goal.state === 'gliding') return letGo(seam);
      // A chat that opens with a glide would take the scroller from a row that is about to come.
      if (seam.jump) toEnd(seam, options);
      const distance = goal.distance();
      if (distance === undefined) return goal.isMissing() ? awaitRow(step) : goal.approach();
      const gap = gapOf(seam, scroller);
      const glidesFirst = isWaiting() && target.glide && gap > 1;
      if (distance * seam.toward > gap - 1 && !glidesFirst) return stopAtEnd();
      isShort = false;
      letGo(seam);
      goal.approach();
    },
  };
}
