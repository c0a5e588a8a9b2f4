import { amountOr } from '../../lifecycle/amount.js';
import type { Extra } from '../../lifecycle/extra.js';
import { type RowsOptions, rowsIn } from '../rows.js';
import { addStepsAt, CONTENT } from '../steps.js';
import type { FollowSeam } from '../types.js';

export interface CapRowsOptions extends RowsOptions {
  /** Keeps only this many of the newest rows. For DOM that no framework owns. Default: all. */
  max?: number;
}

/** Removes all but the newest `max` rows. */
export const capRows: Extra<FollowSeam, CapRowsOptions> = {
  options: ['max', 'rows'],
  extend(seam, options) {
    addStepsAt(seam, CONTENT, (scroller) => {
      const trim = (): void => {
        const max = amountOr(options.max, 0, 1);
        if (!max) return;
        // A log of notices is capped like any other, so `role="status"` spares no row.
        const rows = rowsIn(scroller, options.rows).filter(
          (row) => !row.matches?.('[data-no-anchor]'),
        );
        const down = seam.toward > 0;
        const older = down ? 'previousSibling' : 'nextSibling';
        for (const row of down ? rows.slice(0, -max) : rows.slice(max)) {
          // The line breaks between rows would pile up otherwise.
          while (row[older]?.nodeName === '#text') row[older].remove();
          row.remove();
        }
      };
      trim();
      return { prepare: (records) => records[0] && trim() };
    });
  },
};
