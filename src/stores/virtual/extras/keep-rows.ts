import type { RowKey } from '../model/items.js';
import type { VirtualExtra } from '../types.js';

export interface KeepRowsOptions {
  /** The keys of rows that stay mounted wherever the view is, such as one being dragged or played. */
  keepMounted?: readonly RowKey[];
}

/** Keeps chosen rows of a virtual list mounted. */
export const keepRows: VirtualExtra<KeepRowsOptions> = {
  options: ['keepMounted'],
  extend(seam, options) {
    let seen: string | undefined;
    seam.steps.push({
      update() {
        const keys = JSON.stringify(options.keepMounted);
        if (keys !== seen) seam.schedule();
        seen = keys;
      },
      keep: ({ layout }) =>
        options.keepMounted?.flatMap((key) => seam.find(layout, `${key}`) ?? []) ?? [],
    });
  },
};
