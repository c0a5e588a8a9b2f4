import { listen } from '../../pool/events.js';
import { observeMutations } from '../../pool/mutation.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { eventsOf, scrollRange } from '../geometry.js';
import { listenToScroll } from '../listen-to-scroll.js';
import { claim, isClaimed } from '../moves/claim.js';
import { holds } from '../moves/held.js';
import { MOVED } from '../moves/move-to.js';
import { wait } from '../wait.js';
import { createBounce } from './bounce.js';
import { lock } from './lock.js';
import { createOffset } from './offset.js';
import { LOCK_FRAMES, QUIET_AFTER_LIFT } from './safari.js';

/** How many milliseconds without scrolling end a gesture. */
const QUIET = 150;
/** With a finger down, whose `touchend` may be lost, or the offset beyond an end. */
const QUIET_WHILE_HELD = 1000;
/** The furthest that a drag is taken to go in its first step, in pixels. */
const FIRST_STEP = 100;

/**
 * - `moving`: a gesture is under way, so the content is moved instead of the offset.
 * - `unsure`: it has stopped, but a finger that catches a fling sends no events. Writes are made, and
 *   owed again if the offset goes back.
 * - `ending`: a move of ours is ending it. Until it has, the offset is kept where that move put it.
 */
type Phase = 'rest' | 'moving' | 'unsure' | 'ending';

/** Holds one scroller through its gestures. `notify` is called when one starts, and when it is over. */
export function startHold(scroller: Element, notify: () => void): Stop {
  const view = windowOf(scroller);
  const bounce = createBounce(scroller);
  const offset = createOffset(scroller, bounce);
  let phase: Phase = 'rest';
  let finger: 'none' | 'down' | 'lifted' = 'none';
  let hasJustLifted = false;
  /** Where the gesture has `scrollTop`, and where the last write put the offset. */
  let gestureTop = 0;
  let written = 0;
  let stopWaiting: Stop | undefined;
  /** Gives back what the phase has taken. */
  let leave: Stop | undefined;

  const enter = (next: Phase): void => {
    stopWaiting?.();
    leave?.();
    leave = undefined;
    phase = next;
    if (next !== 'moving') bounce.forget();
  };

  const isBetweenEnds = (): boolean => {
    const [top, bottom] = scrollRange(scroller);
    return scroller.scrollTop > top && scroller.scrollTop < bottom - 1;
  };

  const keepMoving = (quiet = QUIET): void => {
    const starts = phase !== 'moving';
    if (starts) enter('moving');
    bounce.note();
    gestureTop = scroller.scrollTop;
    stopWaiting?.();
    const isHeld = finger === 'down' || bounce.stretch();
    stopWaiting = wait(view, isHeld ? QUIET_WHILE_HELD : quiet, 1, settle);
    if (!starts) return;
    notify();
    // The reader ends our moves, and a newer move of ours ends the gesture.
    if (phase === 'moving') leave = claim(scroller, interrupt);
  };

  const write = (top: number): void => {
    offset.write(top);
    written = offset.get();
    if (offset.owed() && phase !== 'ending') keepMoving();
  };

  function settle(): void {
    if (finger === 'down') finger = 'lifted';
    const mayBeHeld = bounce.stretch() || (finger === 'lifted' && isBetweenEnds());
    enter(mayBeHeld ? 'unsure' : 'rest');
    written = offset.get();
    if (offset.owed()) write(written);
    if (phase !== 'moving') notify();
  }

  function interrupt(): void {
    const top = offset.get();
    enter('ending');
    finger = 'none';
    written = top;
    if (offset.owed()) write(top);
    leave = lock(scroller);
    stopWaiting = wait(view, 0, LOCK_FRAMES, settle);
  }

  const onScrollWhileUnsure = (): void => {
    const top = scroller.scrollTop;
    if (top === written) return;
    const fromGesture = Math.abs(top - gestureTop);
    const fromWrite = Math.abs(top - written);
    const isAtAnEnd = !bounce.stretch() && !isBetweenEnds();
    const isJump = isAtAnEnd || Math.min(fromGesture, fromWrite) > FIRST_STEP;
    if (isJump || isClaimed(scroller)) return enter('rest');
    if (fromGesture < fromWrite) offset.defer(top + written - gestureTop);
    keepMoving();
  };

  const onScrollWhileMoving = (): void => {
    // A script has gone to the start, which the content must then show.
    if (!scroller.scrollTop && Math.abs(gestureTop) > scroller.clientHeight) offset.forgive();
    // The first event after a lift may still be the drag's.
    keepMoving(hasJustLifted ? QUIET_AFTER_LIFT : QUIET);
    hasJustLifted = false;
    // What is owed must not take the view beyond the content.
    if (offset.owed()) offset.defer(offset.get());
  };

  const onScroll = (): void => {
    if (phase === 'moving') onScrollWhileMoving();
    else if (phase === 'unsure') onScrollWhileUnsure();
    else if (phase === 'ending') {
      if (offset.get() !== written) write(written);
    } else if (bounce.stretch() || (finger === 'down' && isBetweenEnds() && !isClaimed(scroller)))
      keepMoving();
  };

  const onTouch = ({ type, touches }: TouchEvent): void => {
    finger = /start|move/.test(type) || touches?.length ? 'down' : 'lifted';
    hasJustLifted = finger === 'lifted';
    const drags = type === 'touchmove' && phase !== 'ending';
    if (drags || phase === 'moving') keepMoving(QUIET_AFTER_LIFT);
  };

  const makeSure = (): void => {
    if (phase === 'unsure') enter('rest');
  };

  holds.set(scroller, {
    owed: offset.owed,
    range() {
      const [top, bottom] = offset.range();
      return [top, bounce.isOn() ? Infinity : bottom];
    },
    isMoving: () => phase === 'moving',
    isBouncing: bounce.isOn,
    scrollTo(options) {
      const { top, left } = options;
      // A gesture shows in the offset before its event comes.
      if (phase === 'unsure' || (phase === 'rest' && bounce.stretch())) onScroll();
      if (phase === 'rest' || top === undefined) return scroller.scrollTo(options);
      if (left !== undefined && left !== scroller.scrollLeft)
        scroller.scrollTo({ ...options, top: undefined });
      const wanted = top + offset.owed();
      if (phase === 'moving') offset.defer(wanted);
      else write(wanted);
    },
  });

  const events = eventsOf(scroller);
  return stopAll(
    listenToScroll(scroller, onScroll),
    // Before any feature reads the layout.
    observeMutations(scroller, offset.refit),
    // A touch that is heard has caught nothing.
    listen(view, 'touchstart', makeSure, true),
    listen(events, MOVED, makeSure),
    ...['touchstart', 'touchmove', 'touchend', 'touchcancel'].map((type) =>
      listen(events, type, onTouch, true),
    ),
    () => {
      enter('rest');
      if (offset.owed()) offset.write(offset.get());
      offset.forgive();
      holds.delete(scroller);
    },
  );
}
