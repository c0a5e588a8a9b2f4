import { eventsOf } from '../../dom/geometry.js';
import { watchContent } from '../../dom/watch-content.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import { checkScroller } from '../checks/misuse.js';
import { createRef } from '../lifecycle/create-ref.js';
import type { Store, Switchable } from '../lifecycle/options.js';
import { holdRow } from './hold-row.js';

export type AnchorOptions = Switchable;
export type AnchorStore = Store;

/** Holds the row being read still, whatever changes above it. `ref` goes on the scroller. */
export function createAnchor(options: AnchorOptions = {}): AnchorStore {
  const ref = createRef(
    (scroller) => {
      if (options.disabled) return;
      const [hold, settle, stop] = holdRow(scroller);
      let offset: number;
      const sync = (records: MutationRecord[] = []): void => {
        const isElsewhere =
          records[0] && !records.some((record) => scroller.contains(record.target));
        if (isElsewhere && scroller.scrollTop === offset) return;
        if (scroller.clientHeight) hold(records);
        settle();
        offset = scroller.scrollTop;
      };
      checkScroller(scroller);
      sync();
      return stopAll(
        stop,
        // A change anywhere can move the offset and leave no other trace.
        watchContent(scroller, sync, scroller.ownerDocument),
        listen(eventsOf(scroller), 'scroll', () => sync(), true),
      );
    },
    () => !options.disabled,
  );
  return { ref };
}
