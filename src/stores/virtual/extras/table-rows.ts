import type { VirtualExtra } from '../types.js';

export interface TableRowsOptions {
  /** How many rows the table has before the list's. Default `1`. */
  headRows?: number;
}

/** Makes a virtual list the body of a table: its rows keep their role and tell their place in it. */
export const tableRows: VirtualExtra<TableRowsOptions> = {
  options: ['headRows'],
  extend(seam, options) {
    seam.steps.push({
      label: (_, index) => ({
        role: undefined,
        'aria-posinset': undefined,
        'aria-setsize': undefined,
        'aria-rowindex': index + 1 + (options.headRows ?? 1),
      }),
    });
  },
};
