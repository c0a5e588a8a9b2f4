import { mayAnimate } from '../../dom/media.js';

export type Keyframes = Keyframe[] | PropertyIndexedKeyframes;

export interface AnimationStep {
  keyframes: Keyframes;
  /** In milliseconds. Default `600`. */
  duration?: number;
  /** The wait before this step, in milliseconds. Default `0`. */
  delay?: number;
  /** Default `1`. */
  iterations?: number;
  /** Default `'normal'`. */
  direction?: PlaybackDirection;
  /** Default `'ease'`. */
  easing?: string;
}

/** Keyframes, one step, or a list of steps and keyframes played in order. */
export type RevealAnimation = Keyframes | AnimationStep | (AnimationStep | Keyframe[])[];

/** The steps to play on an element: none in print, under reduced motion, or where it cannot. */
export function stepsFor(element: Element, animation?: RevealAnimation): AnimationStep[] {
  if (!animation || !mayAnimate(element)) return [];
  const items = [animation].flat() as AnimationStep[];
  const isList = items.some((item) => item.keyframes || Array.isArray(item));
  return (isList ? items : [animation as AnimationStep]).map((item) =>
    item.keyframes ? item : { keyframes: item as unknown as Keyframes },
  );
}

/** Starts a step, which holds its first and last poses until it is cancelled. */
export function play(element: Element, step: AnimationStep, wait = 0): Animation {
  const { keyframes, duration = 600, easing = 'ease', delay = 0 } = step;
  const effect = element.animate(keyframes, {
    ...step,
    duration,
    easing,
    delay: delay + wait,
    fill: 'both',
  });
  // Cancelling rejects this promise, which happy-dom, unlike browsers, reports as unhandled.
  effect.finished.catch(() => {});
  return effect;
}

/**
 * Whether an animation that is at one of its ends has no opacity there. Read from the keyframes, as
 * a computed style costs a style pass, and in WebKit leaves out animations under `display: none`.
 */
export function isTransparent(animation: Animation): boolean {
  const effect = animation.effect as KeyframeEffect;
  const offset = Math.round(effect.getComputedTiming().progress as number);
  return effect
    .getKeyframes()
    .some((frame) => frame.computedOffset === offset && frame.opacity === '0');
}

/** Tries the first step, as the browser knows every way to write and reverse keyframes. */
export function startsTransparent(element: Element, animation?: RevealAnimation): boolean {
  try {
    const [step] = stepsFor(element, animation);
    if (!step) return false;
    const trial = play(element, step);
    const transparent = isTransparent(trial);
    trial.cancel();
    return transparent;
  } catch {
    // A faulty step hides nothing, and is reported when its turn comes.
    return false;
  }
}
