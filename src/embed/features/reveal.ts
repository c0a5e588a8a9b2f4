import { createReveal } from '../../stores/reveal/index.js';
import { emit } from '../events.js';
import type { Feature } from '../feature.js';
import { amount, ancestor, flag, lengths, oneOf, share } from '../kinds.js';
import { presets } from '../presets.js';

const preset = oneOf(...Object.keys(presets));

export const reveal: Feature = {
  name: 'reveal',
  create: createReveal,
  members: { createReveal },
  options: {
    disabled: flag,
    once: flag,
    initial: flag,
    delay: amount,
    duration: amount,
    stagger: amount,
    threshold: share,
    margin: lengths,
    root: ancestor,
    animate: preset,
    enter: preset,
    leave: preset,
  },
  state: [],
  adapt(options, element, painted) {
    options.onEnter = () => emit(element, 'enter');
    options.onLeave = () => emit(element, 'leave');
    options.initial ??= painted;
    if (!options.animate) options.enter ??= 'fadeIn';
    for (const moment of ['animate', 'enter', 'leave']) {
      options[moment] &&= {
        keyframes: presets[options[moment] as string],
        duration: options.duration,
      };
    }
  },
};
