import { observeChanges } from '../pool/changes.js';
import { listen } from '../pool/events.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { eventsOf } from './geometry.js';
import { watchChildren } from './watch-children.js';
import { watchWrappedRows } from './wrappers.js';

/**
 * Calls the listener before paint whenever a scroller's view or content may have changed size:
 * with the records after a DOM change within `scope`, with none after a resize.
 */
export function watchContent(
  scroller: Element,
  listener: (records?: MutationRecord[]) => void,
  scope: Node = scroller,
): Stop {
  const resized = (): void => listener();
  return stopAll(
    watchChildren(scroller),
    watchWrappedRows(scroller, resized),
    observeChanges('MutationObserver', scope, listener as () => void),
    observeChanges('ResizeObserver', scroller, resized),
    listen(eventsOf(scroller), 'resize', resized),
  );
}
