import { batch } from '@preact/signals-core';
import type { Extra } from '../lifecycle/extra.js';
import { holdBack } from '../view/hold-back.js';
import type { InViewSeam } from './kernel.js';

export interface EnterDelayOptions {
  /** How long the element must stay in view before it counts, in milliseconds. Default `0`. */
  delay?: number;
}

/** For in view: the option `delay`, so that what the reader only sweeps past never enters. */
export const enterDelay: Extra<InViewSeam, EnterDelayOptions> = {
  options: ['delay'],
  extend(seam, options) {
    seam.time = (element, report, ...view) =>
      holdBack(
        options,
        (shows, entry) => batch(() => report(shows, entry)),
        (tell) => seam.observe(element, tell, ...view),
      );
  },
};
