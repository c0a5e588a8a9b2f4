import type { VirtualExtra } from '../types.js';

export interface PartialListOptions {
  /** How many items there are, with those that are still to be loaded. Default: not known. */
  total?: number;
}

/** Tells screen readers that a virtual list's items are only a part of all there are. */
export const partialList: VirtualExtra<PartialListOptions> = {
  options: ['total'],
  extend(seam, options) {
    let { total } = options;
    seam.steps.push({
      update() {
        if (Object.is(total, options.total)) return;
        total = options.total;
        seam.relabel();
      },
    });
    seam.setSize = () => total ?? -1;
  },
};
