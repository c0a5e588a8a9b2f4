import { type ReadonlySignal, signal } from '@preact/signals-core';
import { pageOf } from '../../dom/geometry.js';
import { linkTargetIn } from '../../dom/link-target.js';
import { watchReader } from '../../dom/moves/travel.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { checkScroller } from '../checks/misuse.js';
import { createRef } from '../lifecycle/create-ref.js';
import type { Store, Switchable } from '../lifecycle/options.js';
import { namedRows } from '../place/named-rows.js';
import { placeIn } from '../place/place.js';
import { createSaver } from '../place/saving.js';
import { startSeeker } from '../place/seeker.js';
import { currentEntry, isAsLoaded, isSameRoute } from './entries.js';
import { watchLoadJumps } from './load-jumps.js';
import { readSpot, type Slot, type Spot, writeSpot } from './storage.js';
import { takeOverRestoration } from './take-over.js';

export interface RestoreOptions extends Switchable {
  /** Tells this scroller from others on the same page. Default: its `id`. */
  name?: string;
}

export interface RestoreStore extends Store {
  /** The `data-row` that it is waiting for, so that a paged feed can load that far. */
  wanted: ReadonlySignal<string | undefined>;
}

interface Restorer {
  /** Looks whether the history has moved on. */
  sync(): void;
  stop: Stop;
}

function startRestorer(
  scroller: HTMLElement,
  name: string,
  want: (row?: string) => void,
): Restorer {
  const view = windowOf(scroller);
  const isPage = scroller === pageOf(scroller);
  const wasLoadedHere = isAsLoaded(view);
  const saver = createSaver<Spot>();
  let entry = currentEntry(view);
  let saved: Spot | undefined;
  /** The place that the page was shown at, until the reader's first input or another entry. */
  let openedAt: Spot | undefined;
  /** The offset at which the page went into the cache. */
  let leftAt: number | undefined;
  /** The key of the first row as last seen, which tells whether a route has brought other rows. */
  let firstKey: string | undefined;
  /** Whether the visit has yet to go to the element that its hash names. */
  let isLinkDue = false;

  const slot = (): Slot => ({ entry: entry.id, path: entry.path, name });
  const keyOfFirst = (): string | undefined => namedRows(scroller)[0]?.dataset.row;

  /** The browser goes to a link's target only if it made the entry, and the target was there in time. */
  const followLink = (): void => {
    const isAtStart = !scroller.scrollTop;
    const target = linkTargetIn(scroller, view.location.hash);
    if (target || !isAtStart) isLinkDue = false;
    if (!target || !isAtStart) return;
    target.scrollIntoView();
    // Even the start is a place now, or Back would follow the link again and move the page.
    saved = { offset: 0 };
  };

  const open = (isNewContent: boolean): void => {
    saved = readSpot(view, slot());
    if (saved || isNewContent) seeker.goToStart();
    else seeker.giveUp();
    if (saved) seeker.go(saved, () => false);
  };

  const opensAtLink = (): boolean => !saved && !!view.location.hash;

  const seeker = startSeeker(scroller, {
    before(hasScrolled) {
      const last = entry;
      entry = currentEntry(view, last);
      if (entry.id === last.id && entry.path === last.path) return;
      saver.reset();
      openedAt = undefined;
      if (isPage) view.history.scrollRestoration = 'manual';
      // A pane that outlives the route, such as a side bar, stays where it is.
      const isNewContent =
        !hasScrolled && !isSameRoute(entry, last) && (isPage || keyOfFirst() !== firstKey);
      open(isNewContent);
      isLinkDue = isNewContent && opensAtLink();
    },
    after() {
      // By this frame a router has done its own scrolling.
      if (isLinkDue) followLink();
      const here = slot();
      const isWaiting = seeker.isWaiting() || seeker.isShort();
      firstKey = keyOfFirst();
      want(isWaiting ? saved?.row : undefined);
      if (isWaiting || (!saved && !scroller.scrollTop)) return;
      // At the very start no row is held, so that what has arrived above it shows.
      saved = (scroller.scrollTop && placeIn(scroller, namedRows(scroller))) || {
        offset: -scroller.scrollTop,
      };
      saver.offer(saved, (spot) => writeSpot(view, here, spot));
    },
  });

  const reopen = (): void => {
    if (!openedAt) return;
    seeker.go(openedAt, () => false);
    seeker.sync();
  };

  const onHide = (): void => {
    saver.flush();
    leftAt = scroller.scrollTop;
  };

  /** The rows may have shifted while the page was in the cache. */
  const onReturn = (): void => {
    openedAt = saved;
    if (scroller.scrollTop === leftAt) reopen();
  };

  // The reader may have scrolled before the script ran.
  open(isPage && !wasLoadedHere);
  isLinkDue = opensAtLink();
  openedAt = saved;
  seeker.sync();
  if (seeker.isWaiting()) want(saved?.row);
  return {
    sync: seeker.sync,
    stop: stopAll(
      saver.flush,
      seeker.stop,
      isPage && takeOverRestoration(view),
      listen(view, 'pagehide', onHide),
      isPage && watchLoadJumps(scroller, onReturn, reopen),
      listen(view, 'popstate', seeker.sync),
      // Chromium may report parsed rows only after the app has scrolled at `DOMContentLoaded`.
      listen(view.document, 'readystatechange', seeker.sync),
      watchReader(pageOf(scroller), () => {
        openedAt = undefined;
        isLinkDue = false;
        // The rows that the reader asks for next, as by a filter, need not have this one.
        if (!seeker.isWaiting()) seeker.giveUp();
      }),
      want,
    ),
  };
}

/** Back, Forward and reload return to the same row. `ref` goes on a scroller or the root element. */
export function createRestore(options: RestoreOptions = {}): RestoreStore {
  const wanted = signal<string>();
  let restorer: Restorer | undefined;

  const attach = createRef(
    (scroller) => {
      if (options.disabled) return;
      const name = options.name ?? (scroller === pageOf(scroller) ? '' : `#${scroller.id}`);
      checkScroller(scroller);
      restorer = startRestorer(scroller, name, (row) => {
        wanted.value = row;
      });
      return stopAll(restorer.stop, () => {
        restorer = undefined;
      });
    },
    () => [options.name, !options.disabled],
  );

  return {
    wanted,
    ref(element) {
      attach(element);
      // A render may be a router's answer to a link.
      restorer?.sync();
    },
  };
}
