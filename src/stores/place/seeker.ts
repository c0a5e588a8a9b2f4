import { eventsOf, scrollRange } from '../../dom/geometry.js';
import { listenToScroll } from '../../dom/listen-to-scroll.js';
import { correctionsOf } from '../../dom/moves/correct.js';
import { moveTo } from '../../dom/moves/move-to.js';
import { SLACK, whoMoved } from '../../dom/moves/who-moved.js';
import { watchSizes } from '../../dom/watch-sizes.js';
import { listen } from '../../pool/events.js';
import { observeMutations } from '../../pool/mutation.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { createGoal, type Goal, type Target } from './goal.js';

/** Goes to rows in a scroller that follows nothing, and holds them until someone scrolls. */
export interface Seeker {
  /** `isGone` tells when a missing row is no longer waited for. */
  go(target: Target, isGone: () => boolean, done?: (arrived: boolean) => void): void;
  giveUp(): void;
  goToStart(): void;
  /** Whether the row that is aimed at is missing, so that the view is nobody's place. */
  isWaiting(): boolean;
  /** Whether the row is there, but the content is too short yet for it to reach its place. */
  isShort(): boolean;
  sync(): void;
  stop: Stop;
}

export interface SeekerHooks {
  /** Runs before anything is measured, with whether the scroller has scrolled. */
  before?(hasScrolled: boolean): void;
  /** Runs at most once a frame, when the place may have changed. App code may run here. */
  after(): void;
}

export function startSeeker(scroller: HTMLElement, hooks: SeekerHooks): Seeker {
  const view = windowOf(scroller);
  let goal: Goal | undefined;
  let isGone: () => boolean;
  /** As of the last pass: the offset, what corrections had added to it, and the row's own offset. */
  let last: { offset: number; corrected: number; aim?: number } | undefined;
  let frame = 0;

  const isOn = (): boolean => !!goal && goal.state !== 'over';

  const measure = (): NonNullable<typeof last> => {
    const distance = goal?.distance();
    const offset = scroller.scrollTop;
    const aim = distance === undefined ? distance : offset + distance;
    return { offset, corrected: correctionsOf(scroller).top, aim };
  };

  const wasScrolled = (before: NonNullable<typeof last>): boolean => {
    const now = measure();
    const moved = now.offset - before.offset;
    const shifts = [
      now.corrected - before.corrected,
      (now.aim ?? 0) - (before.aim ?? now.aim ?? 0),
    ];
    const gap = scrollRange(scroller)[1] - now.offset;
    return Math.abs(moved) >= 1 && whoMoved({ moved, gap, shifts }) === 'someone';
  };

  const advance = (aimed: Goal): void => {
    // A glide notices the reader by itself.
    if (last && aimed.state !== 'gliding' && wasScrolled(last)) return aimed.end();
    if (aimed.state === 'waiting' && aimed.isMissing() && isGone()) return aimed.end();
    aimed.approach();
    last = aimed.state === 'gliding' ? undefined : measure();
  };

  const sync = (hasScrolled = false): void => {
    hooks.before?.(hasScrolled);
    // With no row to hold, a change costs no layout.
    if (goal && isOn() && scroller.clientHeight) advance(goal);
    else last = undefined;
    frame ||= view.requestAnimationFrame(() => {
      hooks.before?.(false);
      frame = 0;
      if (scroller.clientHeight) hooks.after();
    });
  };

  return {
    go(target, gone, done) {
      goal = createGoal(scroller, target, done);
      isGone = gone;
      last = undefined;
    },
    giveUp: () => goal?.end(),
    goToStart() {
      goal?.end();
      moveTo(scroller, 0);
    },
    isWaiting: () => isOn() && (goal?.state === 'waiting' || !!goal?.isMissing()),
    isShort: () => goal?.state === 'holding' && Math.abs(goal.distance() ?? 0) > SLACK,
    sync: () => sync(),
    stop: stopAll(
      observeMutations(scroller, () => sync()),
      watchSizes(scroller, sync),
      listenToScroll(scroller, () => sync(true)),
      // Firefox drops the reader's scrolling while a script writes the offset.
      listen(eventsOf(scroller), 'wheel', () => goal?.state === 'holding' && goal.end()),
      () => {
        goal?.end();
        view.cancelAnimationFrame(frame);
      },
    ),
  };
}
