import { styleOf } from '../../dom/scrollers.js';
import { type AnimationStep, play } from './play.js';

/**
 * Plays a step on top of the element's own pose, such as a `translate` that centres it. Only what
 * would be lost is added, as browsers run added motion on the main thread.
 */
export function playOverPose(element: Element, step: AnimationStep, wait: number): Animation {
  const style = styleOf(element);
  const posed = (['translate', 'rotate', 'scale', 'transform'] as const).filter(
    (name) => style[name] !== 'none',
  );
  const animation = play(element, step, wait);
  const effect = animation.effect as KeyframeEffect;

  for (const name of posed) {
    const frames = effect.getKeyframes();
    // Keyframes that name both their ends say in full where the element is.
    if (frames.filter((frame) => frame[name] && !(frame.computedOffset % 1))[1]) continue;
    effect.setKeyframes(
      frames.flatMap(({ [name]: value, computedOffset: offset, ...others }) => [
        { ...others, offset },
        ...(value ? [{ [name]: value, offset, easing: others.easing, composite: 'add' }] : []),
      ]) as Keyframe[],
    );
  }
  return animation;
}
