import type { Stop } from '../../pool/subscribe.js';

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

export function toSteps(animation: RevealAnimation | undefined): AnimationStep[] {
  const isStep = (item: object): boolean => 'keyframes' in item;
  const isList =
    Array.isArray(animation) && animation.some((item) => isStep(item) || Array.isArray(item));
  return ((isList ? animation : animation ? [animation] : []) as object[]).map(
    (item) => (isStep(item) ? item : { keyframes: item }) as AnimationStep,
  );
}

/** Whether the steps start (`side` 0) or end (`side` 1) with the element transparent. */
export function isTransparent(steps: AnimationStep[], side: 0 | 1): boolean {
  const step = steps.at(-side);
  if (!step) return false;
  const { keyframes, direction = '', iterations = 1 } = step;
  const turnedBack = side && direction.startsWith('alternate') && iterations % 2 === 0;
  const offset = (side + Number(direction.endsWith('reverse')) + Number(turnedBack)) % 2;
  const frames: Keyframe[] = Array.isArray(keyframes)
    ? keyframes
    : [keyframes.opacity].flat().map((opacity) => ({ opacity }));
  const frame = frames.at(-offset);
  // A lone keyframe with no offset is the last one.
  return `${frame?.opacity}` === '0' && (frame?.offset ?? (frames[1] ? offset : 1)) === offset;
}

/** Plays the steps in order. Nothing is left on the element afterwards. */
export function play(
  element: Element,
  steps: AnimationStep[],
  wait: number,
  done: () => void,
): Stop {
  let animation: Animation | undefined;
  const playFrom = (index: number): void => {
    const step = steps[index];
    if (!step) return done();
    animation = element.animate(step.keyframes, {
      ...step,
      duration: step.duration ?? 600,
      easing: step.easing ?? 'ease',
      delay: (step.delay ?? 0) + (index ? 0 : wait),
      // Held until the next step takes over, or the element would show at rest in between.
      fill: 'both',
    });
    animation.onfinish = () => {
      animation?.cancel();
      playFrom(index + 1);
    };
  };
  playFrom(0);
  return () => {
    if (animation) animation.onfinish = null;
    animation?.cancel();
  };
}
