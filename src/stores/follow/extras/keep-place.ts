import { watchWrappedRows } from '../../../dom/wrappers.js';
import { stopAll } from '../../../pool/stop-all.js';
import { holdRow } from '../../anchor/hold-row.js';
import type { Extra } from '../../lifecycle/extra.js';
import { addStepsAt, READER } from '../steps.js';
import type { FollowSeam } from '../types.js';

/** Holds the row being read still, whatever changes above it. */
export const keepPlace: Extra<FollowSeam> = {
  extend(seam) {
    addStepsAt(seam, READER, (scroller) => {
      const holder = holdRow(scroller, seam.sync);
      return {
        hold: (records) => holder.hold(records, seam.isClamped) * seam.toward,
        // Finding the rows is most of the cost of a stream. A selection may end following at any time.
        settle: () => holder.settle(seam.follows && !`${scroller.ownerDocument.getSelection()}`),
        // `release` runs no pass.
        publish: () => seam.following.peek() && !seam.follows && holder.settle(),
        stop: stopAll(holder.stop, watchWrappedRows(scroller, seam.sync)),
      };
    });
  },
};
