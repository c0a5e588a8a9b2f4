import { listen } from '../../../pool/events.js';
import { stopAll } from '../../../pool/stop-all.js';
import { windowOf } from '../../../pool/window.js';
import type { Extra } from '../../lifecycle/extra.js';
import { chatRows } from '../../place/named-rows.js';
import { type OpenAt, targetOf, watchOpenAt } from '../../place/opening.js';
import { type Place, placeIn } from '../../place/place.js';
import { rowTarget, type ScrollToRowOptions } from '../../place/row-target.js';
import { createSaver } from '../../place/saving.js';
import { gapOf, letGo, toEnd } from '../seam.js';
import { addStepsAt, PLACE } from '../steps.js';
import { startTrip, type Trip } from '../trip.js';
import type { FollowOptions, FollowSeam } from '../types.js';
import { keepPlace } from './keep-place.js';

export interface PlacesOptions {
  /** Where to open: a row's key or a saved place. A new value opens afresh. Default: the end. */
  openAt?: OpenAt;
  /** Called with the place to save, when the reader comes to rest and on leaving. */
  onPlace?: (place: Place) => void;
}

export interface PlacesAdds {
  /** Goes to a row and holds it until the reader scrolls. Resolves to whether it arrived. */
  scrollToRow: (key: string | number, options?: ScrollToRowOptions) => Promise<boolean>;
}

/** Goes to rows by their `data-row`, opens at one, and reports the reader's place for saving. */
export const places: Extra<FollowSeam, PlacesOptions, PlacesAdds> = {
  options: ['onPlace', 'openAt'],
  extend(seam, options: PlacesOptions & FollowOptions) {
    const saver = createSaver();
    const isNewOpening = watchOpenAt(saver);
    /** The scroller while the store runs, and the last that it ran on. */
    let current: HTMLElement | undefined;
    let last: HTMLElement | undefined;
    let trip: Trip | undefined;
    /** The first row as of the last pass, before any render that brings a new `openAt`. */
    let firstRow: Element | null = null;
    /** Whether the reader has scrolled or gone to a row, and has not asked for the end since. */
    let isAway = false;

    /** Returns whether `openAt` names a row. */
    const open = (scroller: HTMLElement): boolean => {
      const wasFollowing = (options.openAt as Place | undefined)?.following;
      const target = wasFollowing ? undefined : targetOf(options.openAt);
      // The rows that are there may be the last conversation's.
      const oldRow = firstRow;
      saver.reset();
      trip?.end();
      trip = target && startTrip(scroller, seam, options, target, () => !!oldRow?.isConnected);
      return !!target;
    };

    seam.extras.add(keepPlace);
    addStepsAt(seam, PLACE, (scroller) => {
      const reopen = (): void => {
        if (!open(scroller)) toEnd(seam, options);
      };
      const isNew = isNewOpening(options.openAt);
      if (scroller !== last) open(scroller);
      else if (isNew) reopen();
      // A change of `disabled` starts the same scroller again, and must not carry the reader off.
      else if (isAway && gapOf(seam, scroller) > 1) letGo(seam);
      current = last = scroller;

      return {
        update() {
          if (!isNewOpening(options.openAt)) return;
          reopen();
          seam.sync();
        },
        decide(_, step) {
          trip?.interrupt(step);
          isAway = !seam.jump && (isAway || !!step || !!trip?.isOn());
          trip?.advance(step);
        },
        settle() {
          firstRow = scroller.querySelector('[data-row]');
          if (options.onPlace && scroller.clientHeight && !trip?.isWaiting())
            saver.offer(placeIn(scroller, chatRows(scroller), seam.follows), options.onPlace);
        },
        stop: stopAll(saver.flush, listen(windowOf(scroller), 'pagehide', saver.flush), () => {
          current = undefined;
          queueMicrotask(() => current || trip?.end());
        }),
      };
    });

    return {
      scrollToRow: (row, how) =>
        new Promise((done) => {
          if (!current) return done(false);
          // The row may come with a render that the same handler has asked for.
          let mayCome = true;
          trip = startTrip(current, seam, options, rowTarget(row, how), () => mayCome, done);
          seam.sync();
          windowOf(current).requestAnimationFrame(() => {
            mayCome = false;
            seam.sync();
          });
        }),
    };
  },
};
