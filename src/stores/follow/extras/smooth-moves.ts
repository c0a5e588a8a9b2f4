import { scrollRange } from '../../../dom/geometry.js';
import { prefersReducedMotion } from '../../../dom/media.js';
import { claim, isClaimed } from '../../../dom/moves/claim.js';
import { chaseFor, glide, type Offsets } from '../../../dom/moves/glide.js';
import { guard } from '../../../pool/guard.js';
import type { Stop } from '../../../pool/subscribe.js';
import type { Extra } from '../../lifecycle/extra.js';
import { gapOf, letGo, toleranceOf } from '../seam.js';
import { addStepsAt, OUTCOME } from '../steps.js';
import type { FollowBehavior, FollowOptions, FollowSeam } from '../types.js';
import { openInPlace } from './open-in-place.js';

export interface SmoothMovesOptions {
  /** How growth is followed. Default `'instant'`, or `'smooth'` when `scroll` is given. */
  behavior?: FollowBehavior;
  /** How to get to the end on opening. Default `'instant'`. */
  initialBehavior?: FollowBehavior;
  /** The app's own animator for smooth moves. It may return a function that cancels the move. */
  scroll?: (element: HTMLElement, offset: number) => unknown;
}

export interface SmoothMovesAdds {
  /** Goes to the end and follows again. */
  scrollToEnd: (options?: { behavior?: FollowBehavior }) => void;
}

/** Glides to the end. Unlike native smooth scrolling, it chases an end that keeps moving. */
export const smoothMoves: Extra<FollowSeam, SmoothMovesOptions, SmoothMovesAdds> = {
  options: ['behavior', 'initialBehavior', 'scroll'],
  extend(seam, options: SmoothMovesOptions & FollowOptions) {
    seam.extras.add(openInPlace);
    addStepsAt(seam, OUTCOME, (scroller) => {
      let stopGlide: Stop | undefined;
      /** What the app's own animator returned. */
      let cancelOwn: unknown;
      let release: Stop | undefined;

      const end = (): number => scrollRange(scroller)[seam.toward > 0 ? 1 : 0];

      const stop = (): void => {
        const running = stopGlide;
        stopGlide = undefined;
        running?.();
        release?.();
        if (typeof cancelOwn === 'function') guard(cancelOwn as Stop);
        cancelOwn = undefined;
      };

      const giveWay = (): void => {
        stop();
        if (gapOf(seam, scroller) > toleranceOf(options)) letGo(seam);
      };

      const aim = (): Offsets => {
        // Notices a reader who scrolled since the last step, which ends the move.
        if (stopGlide) seam.sync();
        // One pixel further, because the range is rounded and the true end may lie beyond it.
        return { top: end() + seam.toward };
      };

      const chase = (): void => {
        let isOver = false;
        const running = glide(scroller, aim, chaseFor(Infinity), (arrived) => {
          // A reader who scrolls the same way interrupts the glide, and still follows.
          const goesOn = !arrived && stopGlide && seam.follows;
          isOver = true;
          stopGlide = undefined;
          if (goesOn) chase();
          else release?.();
        });
        if (!isOver) stopGlide = running;
      };

      return {
        move() {
          const { scroll, behavior = scroll && 'smooth' } = options;
          const asked = seam.jump ? seam.jump.behavior : undefined;
          if (stopGlide && asked !== 'instant') return true;
          stop();
          const isSmooth = (asked ?? behavior) === 'smooth' && !prefersReducedMotion();
          // Growth is no move of the app's, so it must not end one.
          if (!isSmooth || (!seam.jump && isClaimed(scroller))) return;
          release = claim(scroller, giveWay);
          if (scroll) cancelOwn = guard(() => scroll(scroller, end()));
          else chase();
          return true;
        },
        // While disabled there is no following to end, so the reader's step must tell.
        decide: (_, step) => !seam.follows && (step < 0 || !options.disabled) && stop(),
        publish: () => seam.follows || options.disabled || stop(),
        stop,
      };
    });
    // The kernel's own method passes its argument on, so only the type is new.
    return {} as SmoothMovesAdds;
  },
};
