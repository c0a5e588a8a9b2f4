import { createInView } from '../../stores/in-view/index.js';
import type { Feature } from '../feature.js';
import { amount, ancestor, flag, lengths, share } from '../kinds.js';

export const inView: Feature = {
  name: 'inView',
  create: createInView,
  members: { createInView },
  options: {
    disabled: flag,
    once: flag,
    initial: flag,
    delay: amount,
    threshold: share,
    margin: lengths,
    root: ancestor,
  },
  // Its own name is taken by the attribute that switches it on.
  state: [['visible', 'inView']],
};
