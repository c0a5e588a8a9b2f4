import { createRestore } from '../../stores/restore/index.js';
import type { Feature } from '../feature.js';
import { anyText, flag } from '../kinds.js';

export const restore: Feature = {
  name: 'restore',
  create: createRestore,
  members: { createRestore },
  options: { disabled: flag, name: anyText },
  state: [['wanted', 'wanted']],
};
