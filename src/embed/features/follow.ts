import { createFollow } from '../../stores/follow/index.js';
import type { Feature } from '../feature.js';
import { amount, flag, oneOf, selector } from '../kinds.js';

const behavior = oneOf('instant', 'smooth');

export const follow: Feature = {
  name: 'follow',
  create: createFollow,
  members: { createFollow },
  options: {
    disabled: flag,
    tolerance: amount,
    initial: flag,
    max: amount,
    rows: selector,
    edge: oneOf('bottom', 'top'),
    behavior,
    initialBehavior: behavior,
  },
  state: [
    ['following', 'following'],
    ['unread', 'unread'],
  ],
};
