import { watchPrint } from '../../dom/media.js';
import { listen } from '../../pool/events.js';
import { throwLater } from '../../pool/guard.js';
import { stopAll } from '../../pool/stop-all.js';
import { checkAnimations } from '../checks/misuse.js';
import type { Store } from '../lifecycle/options.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import type { ViewOptions } from '../view/watch-view.js';
import { playOverPose } from './keep-pose.js';
import { isTransparent, play, type RevealAnimation, startsTransparent, stepsFor } from './play.js';
import { rankOf } from './stagger.js';
import { watchCrossing } from './watch-crossing.js';

export interface RevealOptions extends ViewOptions {
  /** Plays on mount. */
  animate?: RevealAnimation;
  /** Plays on coming into view. If it starts transparent, the element waits hidden. */
  enter?: RevealAnimation;
  /** Plays on leaving. If it ends transparent, the element stays hidden. */
  leave?: RevealAnimation;
  /** Enters one time only. Default `false`. */
  once?: boolean;
  /** The time between siblings that start together, in milliseconds. Default `0`. */
  stagger?: number;
  /**
   * Says the element has been painted already, so that it is not hidden while on screen.
   * Default: whether it has the attribute `data-prerendered`.
   */
  initial?: boolean;
  onEnter?: () => void;
  onLeave?: () => void;
}

export type RevealStore = Store;

/** Animates an element on mount and as it comes into and goes out of view. */
export function createReveal(options: RevealOptions = {}): RevealStore {
  let inside = false;
  let hidden = false;
  /** Set while an animation moves the element, when its crossings mean nothing. */
  let moving = false;
  /** Set once the element has been on show with the store disabled. */
  let painted = false;
  let effect: Animation | undefined;
  /** Goes up whenever the element is put back, which ends the steps that were playing. */
  let turn = 0;

  const show = (): void => {
    turn++;
    effect?.cancel();
    hidden = moving = false;
  };

  // By opacity alone: a waiting transform would widen the page and mislead the observer.
  const hide = (element: Element): void => {
    show();
    effect = play(element, { keyframes: { opacity: 0 }, duration: 0 });
    hidden = true;
  };

  const run = async (element: Element, animation?: RevealAnimation): Promise<void> => {
    show();
    const ownTurn = turn;
    let endsHidden = false;
    try {
      const steps = stepsFor(element, animation);
      if (!steps[0]) return;
      moving = true;
      let wait = options.stagger ? options.stagger * (await rankOf(element, inside)) : 0;
      for (const step of steps) {
        if (turn !== ownTurn) return;
        effect?.cancel();
        effect = playOverPose(element, step, wait);
        wait = 0;
        // An endless step would never hand back.
        moving = step.iterations !== Infinity;
        watch(element);
        await effect.finished;
      }
      endsHidden = !inside && isTransparent(effect as Animation);
    } catch (error) {
      // Cancelling rejects too, and is no fault.
      if ((error as Error).name !== 'AbortError') throwLater(error);
    }
    if (turn !== ownTurn) return;
    if (endsHidden) hide(element);
    else show();
    watch(element);
  };

  const cross = (element: Element, isInside: boolean, onScreen?: boolean): void => {
    const crossed = isInside !== inside;
    inside = isInside;
    if (crossed) {
      // What the reader can see already would blink if it came in from nothing.
      if (!inside) run(element, options.leave);
      else if (hidden || !startsTransparent(element, options.enter)) run(element, options.enter);
      watch(element);
    }
    if (!(inside || onScreen || hidden || moving) && startsTransparent(element, options.enter))
      hide(element);
    if (crossed) (inside ? options.onEnter : options.onLeave)?.();
  };

  const watches = (): boolean => !(options.disabled || moving || (options.once && inside));
  const watch = createRootedRef(
    (element) =>
      watchCrossing(element, options, (isInside, onScreen) => cross(element, isInside, onScreen)),
    () => watches() && [options.margin, options.threshold],
    options,
  );

  const attach = createRootedRef(
    (element) => {
      if (options.disabled) {
        painted = true;
        return;
      }
      const { animate, enter, initial = element.hasAttribute('data-prerendered') } = options;
      if (painted || initial) {
        if (!startsTransparent(element, animate)) run(element, animate);
      } else if (animate) run(element, animate);
      else if (!inside && startsTransparent(element, enter)) hide(element);
      return stopAll(
        show,
        listen(element, 'focusin', () => hidden && show()),
        watchPrint(element, () => {
          show();
          watch(element);
        }),
      );
    },
    () => [!options.disabled],
    {},
  );

  checkAnimations(options);
  return {
    ref: (element) => {
      attach(element);
      watch(element);
    },
  };
}
