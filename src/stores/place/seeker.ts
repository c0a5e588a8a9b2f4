import { createBrake } from '../../dom/flings/brake.js';
import { clamp, eventsOf, scrollRange } from '../../dom/geometry.js';
import { listenToScroll } from '../../dom/listen-to-scroll.js';
import { type Extent, extentOf, wasClamped } from '../../dom/moves/clamps.js';
import { correctionsOf } from '../../dom/moves/correct.js';
import { moveTo } from '../../dom/moves/move-to.js';
import { SLACK, whoMoved } from '../../dom/moves/who-moved.js';
import { watchChanges } from '../../dom/watch-changes.js';
import { watchSizes } from '../../dom/watch-sizes.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { createGoal, type Goal, type Target } from './goal.js';
import { findRow } from './named-rows.js';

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

type Cause = 'call' | 'change' | 'scroll';

/** How things stood after a pass. */
interface Bearings {
  extent: Extent;
  offset: number;
  /** What corrections had added to the offset. */
  corrected: number;
  /** The offset that puts the row in its place. */
  aim?: number;
}

export function startSeeker(scroller: HTMLElement, hooks: SeekerHooks): Seeker {
  const view = windowOf(scroller);
  let goal: Goal | undefined;
  let isGone: () => boolean;
  let last: Bearings | undefined;
  let frame = 0;
  /** Whether a move to the start may have been lost to a fling. */
  let isStartDue = false;

  const brake = createBrake(scroller, () => {
    if (isStartDue) moveTo(scroller, 0);
    isStartDue = false;
    pass('change');
  });

  const isOn = (): boolean => !!goal && goal.state !== 'over';

  const measure = (): Bearings => {
    const distance = goal?.distance();
    const offset = scroller.scrollTop;
    const aim = distance === undefined ? distance : offset + distance;
    return { extent: extentOf(scroller), offset, corrected: correctionsOf(scroller).top, aim };
  };

  const wasScrolled = (before: Bearings, records: MutationRecord[]): boolean => {
    const now = measure();
    const moved = now.offset - before.offset;
    const shifts = [
      now.corrected - before.corrected,
      (now.aim ?? 0) - (before.aim ?? now.aim ?? 0),
    ];
    const isUnexplained = Math.abs(moved) >= 1 && whoMoved({ moved, shifts }) === 'someone';
    return isUnexplained && !wasClamped(scroller, before.extent, records);
  };

  const advance = (aimed: Goal, records: MutationRecord[]): void => {
    // A glide notices the reader by itself.
    if (last && aimed.state !== 'gliding' && wasScrolled(last, records)) return aimed.end();
    if (aimed.state === 'waiting' && aimed.isMissing() && isGone()) return aimed.end();
    // What is left of a fling would pass for the reader. A jump can be made again, but not a glide.
    const isBraking = brake?.isOn();
    if (!isBraking || !aimed.target.glide) aimed.approach();
    last = isBraking || aimed.state === 'gliding' ? undefined : measure();
  };

  const pass = (cause: Cause, records: MutationRecord[] = []): void => {
    hooks.before?.(cause === 'scroll');
    // With no row to hold, a change costs no layout.
    if (!goal || !isOn() || !scroller.clientHeight) last = undefined;
    // A call may come before the records that would explain a held row's move.
    else if (cause !== 'call' || goal.state !== 'holding') advance(goal, records);
    frame ||= view.requestAnimationFrame(() => {
      hooks.before?.(false);
      frame = 0;
      if (scroller.clientHeight) hooks.after();
    });
  };

  return {
    go(target, gone, done) {
      brake?.apply();
      goal = createGoal(scroller, target, findRow, done);
      isGone = gone;
      last = undefined;
    },
    giveUp: () => goal?.end(),
    goToStart() {
      goal?.end();
      brake?.apply();
      isStartDue = !!brake?.isOn();
      moveTo(scroller, 0);
    },
    isWaiting: () => isOn() && (goal?.state === 'waiting' || !!goal?.isMissing()),
    isShort() {
      const aim = goal?.state === 'holding' ? measure().aim : undefined;
      return aim !== undefined && Math.abs(aim - clamp(aim, ...scrollRange(scroller))) > SLACK;
    },
    sync: () => pass('call'),
    stop: stopAll(
      brake?.stop,
      watchChanges(scroller, (records) => pass('change', records)),
      watchSizes(scroller, () => pass('change')),
      listenToScroll(scroller, () => pass('scroll')),
      // Firefox drops the reader's scrolling while a script writes the offset.
      listen(eventsOf(scroller), 'wheel', () => goal?.state === 'holding' && goal.end()),
      () => {
        goal?.end();
        view.cancelAnimationFrame(frame);
      },
    ),
  };
}
