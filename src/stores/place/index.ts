import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import { windowOf } from '../../pool/window.js';
import { checkScroller } from '../checks/misuse.js';
import { createRef } from '../lifecycle/create-ref.js';
import type { Store } from '../lifecycle/options.js';
import { namedRows } from './named-rows.js';
import { type OpenAt, targetOf, watchOpenAt } from './opening.js';
import { type Place, placeIn } from './place.js';
import { rowTarget, type ScrollToRowOptions } from './row-target.js';
import { createSaver } from './saving.js';
import { type Seeker, startSeeker } from './seeker.js';

export interface PlaceOptions {
  /** Where to open: a row's key or a saved place. A new value opens afresh. Default: the start. */
  openAt?: OpenAt;
  /** Called with the place to save, when the reader comes to rest and on leaving. */
  onPlace?: (place: Place) => void;
}

export interface PlaceStore extends Store {
  /** Goes to a row and holds it until the reader scrolls. Resolves to whether it arrived. */
  scrollToRow: (key: string | number, options?: ScrollToRowOptions) => Promise<boolean>;
}

/** Goes to rows by their `data-row`, opens at one, and saves the reader's. `ref` goes on the scroller. */
export function createPlace(options: PlaceOptions = {}): PlaceStore {
  const saver = createSaver();
  const isNewOpening = watchOpenAt(saver);
  let seeker: Seeker | undefined;
  /** The first row as last seen, before any render that brings a new `openAt`. */
  let firstRow: Element | undefined;
  /** Whether the row that is aimed at was asked for by `scrollToRow`, and not by `openAt`. */
  let isCalledFor = false;

  const open = (scroller: HTMLElement, opener: Seeker, isFirst: boolean): void => {
    const target = targetOf(options.openAt);
    // The rows that are there may be the last document's.
    const oldRow = firstRow;
    saver.reset();
    isCalledFor = false;
    // A row that is gone means the start. With no `openAt`, the first opening is left to the page.
    if (target || !isFirst) opener.goToStart();
    if (target) opener.go(target, () => !oldRow?.isConnected && !!namedRows(scroller)[0]);
    opener.sync();
  };

  const attach = createRef((scroller) => {
    const started = startSeeker(scroller, {
      after() {
        const rows = namedRows(scroller);
        [firstRow] = rows;
        // A row too near the end must not pull the view along once more rows come.
        if (isCalledFor && started.isShort()) started.giveUp();
        if (options.onPlace && !started.isWaiting())
          saver.offer(placeIn(scroller, rows), options.onPlace);
      },
    });
    checkScroller(scroller);
    seeker = started;
    firstRow = undefined;
    isNewOpening(options.openAt);
    open(scroller, started, true);
    return stopAll(
      saver.flush,
      started.stop,
      listen(windowOf(scroller), 'pagehide', saver.flush),
      () => {
        seeker = undefined;
      },
    );
  });

  return {
    ref(element) {
      attach(element);
      if (seeker && isNewOpening(options.openAt)) open(element as HTMLElement, seeker, false);
    },
    scrollToRow: (row, how) =>
      new Promise((done) => {
        if (!seeker || !attach.element) return done(false);
        // The row may come with a render that the same handler has asked for.
        let isGone = false;
        isCalledFor = true;
        seeker.go(rowTarget(row, how), () => isGone, done);
        seeker.sync();
        windowOf(attach.element).requestAnimationFrame(() => {
          isGone = true;
          seeker?.sync();
        });
      }),
  };
}
