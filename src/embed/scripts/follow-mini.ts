import { createFollow } from '../../stores/follow/kernel.js';
import { amount, flag } from '../kinds.js';
import { install } from '../page.js';

install([
  {
    name: 'follow',
    mini: true,
    create: createFollow,
    members: { createFollow },
    options: { disabled: flag, tolerance: amount },
    state: [['following', 'following']],
  },
]);
