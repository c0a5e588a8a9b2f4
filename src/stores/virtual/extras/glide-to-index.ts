import { travel } from '../../../dom/moves/travel.js';
import type { VirtualExtra } from '../types.js';

/** Lets `scrollToIndex` take `behavior: 'smooth'`. */
export const glideToIndex: VirtualExtra = {
  extend(seam) {
    seam.glide = (scroller, aim, done) => travel(scroller, aim, { behavior: 'smooth' }, done);
  },
};
