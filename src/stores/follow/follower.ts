import { eventsOf, jumpTo } from '../../dom/geometry.js';
import { impose } from '../../dom/impose.js';
import { isOnScrollbar, reaches } from '../../dom/input.js';
import { extentOf, wasClamped } from '../../dom/moves/clamps.js';
import { correctionsOf } from '../../dom/moves/correct.js';
import { MOVED, tellMoved } from '../../dom/moves/move-to.js';
import { SLACK } from '../../dom/moves/who-moved.js';
import { noteSlides } from '../../dom/slides.js';
import { watchChanges } from '../../dom/watch-changes.js';
import { watchChildren } from '../../dom/watch-children.js';
import { type Change, observeView } from '../../pool/changes.js';
import { listen } from '../../pool/events.js';
import { guard } from '../../pool/guard.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { checkHeight } from '../checks/follow.js';
import { hasLeft, hasReturned } from './rules.js';
import { gapOf, publish, toleranceOf } from './seam.js';
import type { FollowOptions, FollowSeam } from './types.js';

export interface Follower {
  /** Runs a pass. `isCommanded` says that a move of ours has just set the offset. */
  sync(changes?: Change[], isCommanded?: boolean): void;
  stop: Stop;
}

/** Follows one scroller: a pass after each change, resize, scroll and input decides, and pins it. */
export function startFollower(
  scroller: HTMLElement,
  seam: FollowSeam,
  options: FollowOptions,
): Follower {
  let lastExtent = extentOf(scroller);
  let easedSince: (() => number) | undefined;
  let lastGap = 0;
  let lastCorrected = 0;
  /** Nothing before the first pass, and while the scroller is hidden. */
  let lastOffset: number | undefined;
  let holdsScrollbar = false;
  /** How many passes are under way, as a step may ask for one. */
  let depth = 0;
  let isStopped = false;
  let anchoringOff: Animation | undefined;

  const setAnchoring = (isOn: boolean): void => {
    if (isOn) {
      anchoringOff?.cancel();
      anchoringOff = undefined;
    } else anchoringOff ??= impose(scroller, { overflowAnchor: 'none' });
  };

  const steer = (records: MutationRecord[], isCommanded?: boolean): void => {
    checkHeight(scroller);
    const isClamped = !isCommanded && wasClamped(scroller, lastExtent, records, easedSince?.());
    const moved = isClamped || lastOffset === undefined ? 0 : seam.offsetOf(scroller) - lastOffset;
    const corrected = (correctionsOf(scroller).top - lastCorrected) * seam.toward;
    seam.isClamped = isClamped;
    const held = seam.run?.('hold', records);
    const step = held ?? moved;
    const gap = gapOf(seam, scroller);
    const growth = Math.round(gap - lastGap + step);
    const pass = { gap, lastGap, step, corrected };
    // A script that stops near the end has meant the end.
    const reach = isCommanded ? SLACK : scroller.clientHeight / 2;
    // A write would undo the reader's drag.
    const wouldFightDrag = growth && gap > SLACK && holdsScrollbar;

    if (wouldFightDrag || (step && hasLeft(pass, reach))) seam.follows = false;
    else if (hasReturned(pass, toleranceOf(options), held === undefined))
      seam.follows = !options.disabled;
    if (seam.jump) seam.follows = !options.disabled;
    seam.run?.('decide', growth, step);

    if ((seam.jump || (seam.follows && growth)) && !seam.run?.('move')) {
      jumpTo(scroller, scroller.scrollHeight * seam.toward);
      // After a burst, a list must not go back to a row that it held before.
      if (seam.jump || gap > scroller.clientHeight) tellMoved(scroller);
    }
    seam.jump = false;
    lastGap = gapOf(seam, scroller);
    lastOffset = seam.offsetOf(scroller);
    lastCorrected = correctionsOf(scroller).top;
    lastExtent = extentOf(scroller);
    easedSince = seam.follows ? noteSlides(scroller) : undefined;
    // The browser's anchoring would pass for the reader. While they are away it serves them.
    setAnchoring(!seam.follows || isStopped);
  };

  const sync: Follower['sync'] = (changes = [], isCommanded = false) => {
    // A pass knows of its own moves. A step may ask for a pass, but not that pass's steps in turn.
    if (depth > (isCommanded ? 0 : 1)) return;
    const isResize = changes[0] && !changes[0].type;
    const records = isResize ? [] : (changes as MutationRecord[]);
    depth++;
    seam.run?.('prepare', records);
    if (scroller.clientHeight) guard(() => steer(records, isCommanded));
    else {
      lastOffset = undefined;
      // A glide may have been cut short, so whatever gap it shows with is growth.
      if (seam.follows) lastGap = 0;
    }
    depth--;
    seam.run?.('settle', records);
    // App code that changed a size in a resize delivery would raise a "ResizeObserver loop" error.
    if (isResize) windowOf(scroller).requestAnimationFrame(() => isStopped || publish(seam));
    else publish(seam);
  };

  // Offsets alone would not tell: Firefox drops the reader's scrolling while a script writes them.
  const leaveIf = (goesAway: boolean, event: WheelEvent | KeyboardEvent): void => {
    // With Control the wheel zooms, and with Shift it scrolls sideways.
    if (!goesAway || event.ctrlKey || event.shiftKey || !reaches(event, scroller, seam.offsetOf))
      return;
    seam.follows = false;
    sync();
  };

  const events = eventsOf(scroller);
  return {
    sync,
    stop: stopAll(
      watchChildren(scroller),
      observeView(scroller, sync),
      watchChanges(scroller, sync, () => seam.follows),
      // Captured, to be known before the app's handlers change the page in answer.
      listen(events, 'scroll', () => sync(), true),
      listen(events, 'resize', () => sync()),
      listen(events, MOVED, () => sync([], true)),
      listen(events, 'wheel', (event: WheelEvent) =>
        leaveIf(-event.deltaY * seam.toward > Math.abs(event.deltaX), event),
      ),
      // On the window, to come after the app's handlers.
      listen(windowOf(scroller), 'keydown', (event: KeyboardEvent) =>
        leaveIf(event.key === (seam.toward > 0 ? 'PageUp' : 'PageDown'), event),
      ),
      listen(events, 'pointerdown', (event: PointerEvent) => {
        holdsScrollbar = isOnScrollbar(event, scroller);
      }),
      listen(
        windowOf(scroller),
        'pointerup',
        () => {
          holdsScrollbar = false;
        },
        true,
      ),
      () => {
        isStopped = true;
        seam.run?.('stop');
        setAnchoring(true);
      },
    ),
  };
}
