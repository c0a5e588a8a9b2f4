import { jumpTo, scrollRange } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/media.js';
import { guard } from '../../pool/guard.js';
import type { FollowBehavior, FollowOptions } from './types.js';

/** A smooth move covers about two thirds of what is left in this many milliseconds. */
const GLIDE_TIME = 70;

interface Motion {
  /** The distance left to the followed edge. */
  gap(): number;
  /** Heads for the edge. With no behavior given, a smooth move that is under way carries on. */
  go(behavior?: FollowBehavior): void;
  cancel(): void;
}

/** Moves a scroller to its followed edge. `sync` must run around each write of a smooth move. */
export function createMotion(
  scroller: HTMLElement,
  toward: number,
  options: FollowOptions,
  sync: () => void,
): Motion {
  let frame = 0;
  let cancelOwn: unknown;
  const edge = (): number => scrollRange(scroller)[toward > 0 ? 1 : 0];
  const gap = (): number => (edge() - scroller.scrollTop) * toward;
  // One pixel further, because the range is rounded and the true end may lie beyond it.
  const arrive = (): void => jumpTo(scroller, edge() + toward);

  const cancel = (): void => {
    cancelAnimationFrame(frame);
    frame = 0;
    if (typeof cancelOwn === 'function') guard(cancelOwn as () => void);
    cancelOwn = undefined;
  };

  // Native smooth scrolling aims at a fixed offset; this one chases an end that keeps moving.
  const glide = (before?: number): void => {
    frame = requestAnimationFrame((now) => {
      // Notices a reader who scrolled since the last step, which cancels the move.
      sync();
      if (!frame) return;
      const left = gap();
      const step = Math.max(2, left * (1 - Math.exp(((before ?? now - 16) - now) / GLIDE_TIME)));
      frame = 0;
      if (step >= left || !scroller.clientHeight) arrive();
      else {
        jumpTo(scroller, scroller.scrollTop + step * toward);
        glide(now);
      }
      sync();
    });
  };

  const go = (behavior?: FollowBehavior): void => {
    if (frame && behavior !== 'instant') return;
    const { scroll } = options;
    cancel();
    const smooth = (behavior ?? options.behavior ?? (scroll && 'smooth')) === 'smooth';
    if (!smooth || prefersReducedMotion()) arrive();
    else if (scroll) cancelOwn = guard(() => scroll(scroller, edge()));
    else glide();
  };

  return { gap, go, cancel };
}
