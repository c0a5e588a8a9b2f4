import { createDwell } from '../../stores/dwell/index.js';
import { emit } from '../events.js';
import type { Feature } from '../feature.js';
import { amount, ancestor, flag, share } from '../kinds.js';

export const dwell: Feature = {
  name: 'dwell',
  create: createDwell,
  members: { createDwell },
  options: { disabled: flag, once: flag, delay: amount, threshold: share, root: ancestor },
  state: [['seen', 'seen']],
  adapt(options, element) {
    options.onStart = () => emit(element, 'dwell-start');
    options.onEnd = () => emit(element, 'dwell-end');
  },
};
