import { claim } from '../../dom/moves/claim.js';
import type { Offsets } from '../../dom/moves/glide.js';
import { distanceTo } from '../../dom/moves/landing.js';
import { moveTo } from '../../dom/moves/move-to.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { flowOf } from './axis.js';
import { indexAfter, type Shifts } from './model/relocate.js';
import { placeOf, type Stage } from './scene.js';
import type { ScrollToIndexOptions, VirtualSeam } from './types.js';

/**
 * A goal waits for the render that its caller may have asked for, and then for its row. From there on
 * it follows the row's key. It has landed once the rows around it are drawn.
 */
type Phase = 'called' | 'mounting' | 'gliding' | 'landing' | 'over';

/** One call of `scrollToIndex`. */
export interface Goal {
  /** The row that must be mounted for it. */
  wanted(stage: Stage): number[];
  /** Ends older moves in a scroller. */
  take(scroller: Element): void;
  follow(shifts: Shifts): void;
  /** Takes the next step. Returns whether that may have moved the offset. */
  approach(stage: Stage, isOwnDraw: boolean): boolean;
  /** Is told that no row is missing. */
  settle(): void;
  giveUp(): void;
}

export function createGoal(
  index: number,
  { view = 0, behavior }: ScrollToIndexOptions,
  seam: VirtualSeam,
  done: (arrived: boolean) => void,
): Goal {
  let phase: Phase = 'called';
  let row: Element | undefined;
  let taken: Element | undefined;
  /** Frees the scroller: of the claim, or of the glide. */
  let release: Stop | undefined;

  const finish = (arrived: boolean): void => {
    phase = 'over';
    release?.();
    row = taken = release = undefined;
    done(arrived);
  };
  const giveUp = (): void => finish(false);

  const take = (scroller: Element): void => {
    if (scroller === taken) return;
    taken = scroller;
    release?.();
    release = claim(scroller, giveUp);
  };

  const aimIn = (scroller: Element): Offsets | undefined => {
    if (!row?.isConnected) return;
    const fromLeft = view !== 'nearest' && flowOf(scroller, seam) < 0 ? 1 - view : view;
    const distance = distanceTo(scroller, row, fromLeft, seam.horizontal);
    // WebKit would drop the fraction instead of rounding it.
    const pixel = 1 / (windowOf(scroller).devicePixelRatio || 1);
    const plus = (offset: number): number => Math.round((offset + distance) / pixel) * pixel;
    return seam.horizontal
      ? { left: plus(scroller.scrollLeft) }
      : { top: plus(scroller.scrollTop) };
  };

  const glide = (scroller: Element): void => {
    phase = 'gliding';
    release?.();
    release = seam.glide?.(
      scroller,
      () => aimIn(scroller),
      (arrived) => {
        if (!arrived) return giveUp();
        phase = 'landing';
        taken = release = undefined;
        seam.schedule();
      },
    );
  };

  const wanted = ({ layout }: Stage): number[] =>
    phase === 'called' || phase === 'over' || !layout.items.length
      ? []
      : [Math.min(index, layout.items.length - 1)];

  queueMicrotask(() => {
    if (phase === 'called') phase = 'mounting';
    seam.schedule();
  });

  return {
    wanted,
    take,
    giveUp,
    follow(shifts) {
      if (phase !== 'gliding' && phase !== 'landing') return;
      const next = indexAfter(shifts, index);
      if (next === undefined) giveUp();
      else index = next;
    },
    approach(stage, isOwnDraw) {
      const { scroller, children } = stage;
      const [there] = wanted(stage);
      if (there === undefined) return false;
      row = children[placeOf(stage, there)];
      if (phase === 'gliding') return false;
      take(scroller);
      if (!row || (phase === 'landing' && !isOwnDraw)) return false;
      index = there;
      if (phase === 'mounting' && behavior === 'smooth' && seam.glide) glide(scroller);
      else {
        phase = 'landing';
        const aim = aimIn(scroller);
        moveTo(scroller, aim?.top, aim?.left);
      }
      return true;
    },
    settle() {
      if (phase === 'landing') finish(true);
    },
  };
}
