import { watchFlings } from '../../dom/flings/watch-flings.js';
import { eventsOf } from '../../dom/geometry.js';
import { listenToScroll } from '../../dom/listen-to-scroll.js';
import { MOVED } from '../../dom/moves/move-to.js';
import { watchChanges } from '../../dom/watch-changes.js';
import { watchSizes } from '../../dom/watch-sizes.js';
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
      const sync = (records: MutationRecord[] = []): void => {
        if (scroller.clientHeight) holder.hold(records);
        holder.settle();
      };
      const holder = holdRow(scroller, sync);
      checkScroller(scroller);
      sync();
      return stopAll(
        holder.stop,
        watchFlings(scroller),
        watchSizes(scroller, sync),
        watchChanges(scroller, sync),
        listenToScroll(scroller, sync),
        listen(eventsOf(scroller), MOVED, () => sync()),
      );
    },
    () => !options.disabled,
  );
  return { ref };
}
