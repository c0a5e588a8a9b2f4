import { guard } from '../../pool/guard.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { prefersReducedMotion } from '../media.js';
import { styleOf } from '../scrollers.js';
import { correctionsOf } from './correct.js';
import { moveTo } from './move-to.js';
import { SLACK, whoMoved } from './who-moved.js';

const SMOOTH_TIME = 400;

export interface Motion {
  /** Default `'instant'`. */
  behavior?: 'instant' | 'smooth';
  /** In milliseconds. Default `400` for a smooth move, or else `0`. */
  duration?: number;
  /** Maps the share of the time to the share of the way. Default: slow at both ends. */
  easing?: (time: number) => number;
}

export interface Course extends Motion {
  /** For this many milliseconds it starts afresh whenever the goal moves up or down. */
  chases?: number;
}

/** Two thirds of what is left in every 70 ms, until it has caught up. Starting afresh makes no jolt. */
export function chaseFor(chases: number): Course {
  return { duration: 1400, easing: (time) => 1 - Math.exp(-20 * time), chases };
}

/** Values of `scrollTop` and `scrollLeft`. An axis with none is left alone. */
export interface Offsets {
  top?: number;
  left?: number;
}

/** Asked on every frame, as content may change on the way. Nothing means that the goal is gone. */
export type Aim = () => Offsets | undefined;

const AXES = ['top', 'left'] as const;
type Pair = Required<Offsets>;

/** Each step of a glide would be pulled to a snap point. Only the last may be. */
function suspendSnapping(scroller: Element): Stop | undefined {
  const { style } = scroller as HTMLElement;
  const own = style.scrollSnapType;
  if (styleOf(scroller).scrollSnapType === 'none') return;
  style.scrollSnapType = 'none';
  return () => {
    if (style.scrollSnapType === 'none') style.scrollSnapType = own;
  };
}

/**
 * Moves a scroller to a goal, by time. It ends when the reader or the app moves the offset, and
 * carries on when shifting content does. The returned stop gives up. `done` is called once.
 */
export function glide(
  scroller: Element,
  aim: Aim,
  {
    behavior,
    duration = behavior === 'smooth' ? SMOOTH_TIME : 0,
    easing = (time) => time * time * (3 - 2 * time),
    chases = 0,
  }: Course,
  done: (arrived: boolean) => void,
): Stop {
  const view = windowOf(scroller);
  let began = performance.now();
  const chasesUntil = began + chases;
  const isTimed = duration > 0 && !prefersReducedMotion();
  const resumeSnapping = isTimed ? suspendSnapping(scroller) : undefined;
  const offsets = (): Pair => ({ top: scroller.scrollTop, left: scroller.scrollLeft });
  const spans = (): Pair => ({
    top: scroller.scrollHeight - scroller.clientHeight,
    left: scroller.scrollWidth - scroller.clientWidth,
  });
  let from = offsets();
  let frame = 0;
  let isOver = false;

  const finish = (arrived: boolean): void => {
    if (isOver) return;
    isOver = true;
    view.cancelAnimationFrame(frame);
    resumeSnapping?.();
    done(arrived);
  };

  const step = (goal: Offsets | undefined): void => {
    if (!goal) return finish(false);
    // The last pixels of a chase would take as long as all the others.
    const hasCaughtUp = chases > 0 && Math.abs((goal.top ?? 0) - scroller.scrollTop) <= 2 * SLACK;
    const time = isTimed && !hasCaughtUp ? (performance.now() - began) / duration : 1;
    const share = time < 1 ? (guard(() => easing(time)) ?? 1) : 1;
    const along = (start: number, end?: number): number | undefined =>
      end === undefined ? end : start + (end - start) * share;
    if (time >= 1) resumeSnapping?.();
    moveTo(scroller, along(from.top, goal.top), along(from.left, goal.left));
    if (time >= 1) return finish(true);
    // Whoever heard of the step may have ended the move.
    if (isOver) return;

    const lastOffsets = offsets();
    const lastSpans = spans();
    const lastCorrections = correctionsOf(scroller);
    const lastTime = performance.now();
    frame = view.requestAnimationFrame(() => {
      const next = aim();
      if (isOver) return;
      // A scrollbar or a script sends no input event.
      for (const axis of AXES) {
        const moved = offsets()[axis] - lastOffsets[axis];
        const mover = whoMoved({
          moved,
          shifts: [
            (next?.[axis] ?? 0) - (goal[axis] ?? 0),
            correctionsOf(scroller)[axis] - lastCorrections[axis],
          ],
          resized: spans()[axis] - lastSpans[axis],
        });
        if (Math.abs(moved) > SLACK && mover === 'someone') return finish(false);
        from[axis] += moved;
      }
      if (lastTime < chasesUntil && next?.top !== goal.top) {
        from = offsets();
        began = lastTime;
      }
      step(next);
    });
  };

  step(aim());
  return () => finish(false);
}
