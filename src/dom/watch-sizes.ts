import { observeView } from '../pool/changes.js';
import { listen } from '../pool/events.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { eventsOf } from './geometry.js';
import { watchChildren } from './watch-children.js';
import { watchWrappedRows } from './wrappers.js';

/** Calls the listener before paint whenever a scroller's view or its rows have changed size. */
export function watchSizes(scroller: Element, listener: () => void): Stop {
  const resized = (): void => listener();
  return stopAll(
    watchChildren(scroller),
    watchWrappedRows(scroller, resized),
    observeView(scroller, resized),
    listen(eventsOf(scroller), 'resize', resized),
  );
}
