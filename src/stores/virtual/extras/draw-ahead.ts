import { checkOverscan } from '../../checks/virtual.js';
import { amountOr } from '../../lifecycle/amount.js';
import type { VirtualExtra } from '../types.js';

export interface DrawAheadOptions {
  /** How far beyond the view rows are drawn, at least, in pixels. Default `200`. */
  overscan?: number;
}

/** Sets how far beyond the view a virtual list draws. */
export const drawAhead: VirtualExtra<DrawAheadOptions> = {
  options: ['overscan'],
  extend(seam, options) {
    const standard = seam.overscan;
    let given: number | undefined;
    const update = (): void => {
      if (Object.is(given, options.overscan)) return;
      given = options.overscan;
      checkOverscan(given);
      seam.overscan = amountOr(given, standard);
      seam.schedule();
    };
    update();
    seam.steps.push({ update });
  },
};
