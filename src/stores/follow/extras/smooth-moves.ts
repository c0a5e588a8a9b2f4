import { jumpTo, scrollRange } from '../../../dom/geometry.js';
import { prefersReducedMotion } from '../../../dom/media.js';
import { guard } from '../../../pool/guard.js';
import { windowOf } from '../../../pool/window.js';
import type { Extra } from '../../lifecycle/extra.js';
import { gapOf } from '../kernel.js';
import { addSteps } from '../steps.js';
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
    addSteps(seam, (scroller) => {
      let cancelOwn: unknown;
      let frame = 0;

      const stop = (): void => {
        windowOf(scroller).cancelAnimationFrame(frame);
        if (typeof cancelOwn === 'function') guard(cancelOwn as () => void);
        cancelOwn = frame = 0;
      };

      const glide = (before?: number): void => {
        frame = windowOf(scroller).requestAnimationFrame((now) => {
          // Notices a reader who scrolled since the last step, which ends the move.
          seam.sync();
          if (!frame) return;
          const left = gapOf(seam, scroller);
          // About two thirds of what is left in 70 ms. At least two pixels, so that the last step
          // reaches past the rounding of the end.
          const step = 2 + left * (1 - Math.exp(((before ?? now - 16) - now) / 70));
          frame = 0;
          jumpTo(scroller, scroller.scrollTop + step * seam.toward);
          if (step < left + 1) glide(now);
          seam.sync();
        });
      };

      return {
        move() {
          const { scroll, behavior = scroll && 'smooth' } = options;
          const asked = (seam.jump as { behavior?: FollowBehavior } | undefined)?.behavior;
          if (frame && asked !== 'instant') return true;
          stop();
          if ((asked ?? behavior) !== 'smooth' || prefersReducedMotion()) return;
          if (scroll)
            cancelOwn = guard(() =>
              scroll(scroller, scrollRange(scroller)[seam.toward > 0 ? 1 : 0]),
            );
          else glide();
          return true;
        },
        // While disabled there is no following to end, so the reader's step must tell.
        decide: (_, step) => step < 0 && !seam.follows && stop(),
        publish: () => seam.follows || options.disabled || stop(),
        stop,
      };
    });
    // The kernel's own method passes its argument on, so only the type is new.
    return {} as SmoothMovesAdds;
  },
};
