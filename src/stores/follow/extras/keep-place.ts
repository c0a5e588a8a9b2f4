import { watchWrappedRows } from '../../../dom/wrappers.js';
import { listen } from '../../../pool/events.js';
import { stopAll } from '../../../pool/stop-all.js';
import { windowOf } from '../../../pool/window.js';
import { holdRow } from '../../anchor/hold-row.js';
import type { Extra } from '../../lifecycle/extra.js';
import { addSteps } from '../steps.js';
import type { FollowSeam } from '../types.js';

/** Holds the row being read still, whatever changes above it. */
export const keepPlace: Extra<FollowSeam> = {
  extend(seam) {
    addSteps(seam, (scroller) => {
      const [hold, settle, stop] = holdRow(scroller);
      let typed: boolean;
      return {
        hold: (records) => hold(records, typed) * seam.toward,
        // Finding the rows is most of the cost of a stream. A selection may end following at any time.
        settle: () => settle(seam.follows && !`${scroller.ownerDocument.getSelection()}`),
        // `release` runs no pass.
        publish: () => seam.following.peek() && !seam.follows && settle(),
        stop: stopAll(
          stop,
          watchWrappedRows(scroller, seam.sync),
          // A text area that sizes itself in a shadow root pulls the offset in, and no observer sees it.
          listen(windowOf(scroller), 'input', (event) => {
            typed = (event.composedPath()[0] as Element).tagName === 'TEXTAREA';
            seam.sync();
            typed = false;
          }),
        ),
      };
    });
  },
};
