import type { Stop } from '../../pool/subscribe.js';
import { createRef } from '../shared/create-ref.js';
import { prefersReducedMotion, watchPrint } from '../shared/media.js';
import type { Store } from '../shared/options.js';
import { stopAll } from '../shared/stop-all.js';
import type { ViewOptions } from '../shared/watch-view.js';
import { isTransparent, play, type RevealAnimation, toSteps } from './play.js';
import { inTurn } from './stagger.js';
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
  let entered = false;
  /** Set while an animation moves the element, when its crossings mean nothing. */
  let moving = false;
  /** Set while the reader may be looking at what the server painted. */
  let painted = false;
  let stopEffect: Stop | undefined;
  let hidden = false;

  const show = (): void => {
    stopEffect?.();
    stopEffect = undefined;
    hidden = moving = false;
  };
  const canAnimate = (element: Element): boolean => !!element.animate && !prefersReducedMotion();
  const startsHidden = (animation?: RevealAnimation): boolean =>
    isTransparent(toSteps(animation), 0);

  // By opacity alone: a waiting transform would widen the page and mislead the observer.
  const hide = (element: Element): void => {
    if (hidden || !canAnimate(element)) return;
    show();
    const veil = element.animate({ opacity: [0, 0] }, { fill: 'both' });
    hidden = true;
    stopEffect = () => veil.cancel();
  };

  const run = (element: Element, animation?: RevealAnimation): void => {
    const steps = toSteps(animation);
    show();
    if (!steps[0] || !canAnimate(element)) return;
    let stopPlaying: Stop | undefined;
    const stopThis = (): void => stopPlaying?.();
    stopEffect = stopThis;
    inTurn(element, (rank) => {
      if (stopEffect !== stopThis) return;
      stopPlaying = play(element, steps, rank * (options.stagger ?? 0), () => {
        show();
        if (isTransparent(steps, 1)) hide(element);
        watch(element);
      });
      // An endless animation would never hand back.
      moving = steps.every((step) => step.iterations !== Infinity);
      watch(element);
    });
  };

  const cross = (element: Element, isInside: boolean, onScreen: boolean): void => {
    const wasSeen = painted && onScreen;
    if (!onScreen) painted = false;
    if (isInside !== inside) {
      inside = isInside;
      entered = true;
      painted = false;
      if (!inside) run(element, options.leave);
      else if (!(wasSeen && startsHidden(options.enter))) run(element, options.enter);
      watch(element);
      options[inside ? 'onEnter' : 'onLeave']?.();
    }
    if (!inside && !onScreen && !stopEffect && startsHidden(options.enter)) hide(element);
  };

  const watches = (): boolean => !options.disabled && !moving && !(options.once && entered);
  const watch = createRef(
    (element) =>
      watches() &&
      watchCrossing(element, options, (isInside, onScreen) => cross(element, isInside, onScreen)),
    () => [options.margin, options.threshold, watches()],
    options,
  );

  const attach = createRef(
    (element) => {
      if (options.disabled) return;
      // What was shown while disabled counts as painted too.
      painted ||= options.initial ?? element.hasAttribute('data-prerendered');
      if (options.animate) {
        if (!(painted && startsHidden(options.animate))) run(element, options.animate);
      } else if (!painted && !inside && startsHidden(options.enter)) hide(element);
      return stopAll(
        show,
        watchPrint(() => {
          show();
          watch(element);
        }),
      );
    },
    () => [!options.disabled],
  );

  return {
    ref: (element) => {
      if (element && options.disabled) painted = true;
      attach(element);
      watch(element);
    },
  };
}
