import { eventsOf, jumpTo } from '../../../dom/geometry.js';
import { prefersReducedMotion } from '../../../dom/media.js';
import { styleOf } from '../../../dom/scrollers.js';
import { listen } from '../../../pool/events.js';
import { guard } from '../../../pool/guard.js';
import { stopAll } from '../../../pool/stop-all.js';
import { windowOf } from '../../../pool/window.js';
import { checkPlace } from '../../checks/follow.js';
import type { Extra } from '../../lifecycle/extra.js';
import { gapOf } from '../kernel.js';
import { findRow, namedRows, topIn } from '../named-rows.js';
import { type Place, placeIn } from '../place.js';
import { addSteps, letGo } from '../steps.js';
import type { FollowBehavior, FollowOptions, FollowSeam } from '../types.js';
import { keepPlace } from './keep-place.js';

export interface PlacesOptions {
  /** Where to open: a row's key or a saved place. A new value opens afresh. Default: the end. */
  openAt?: string | number | Place | null;
  /** Called with the place to save, when the reader comes to rest and on leaving. */
  onPlace?: (place: Place) => void;
}

export interface ScrollToRowOptions {
  /** Where the row goes: 0 is the top of the view, 0.5 the middle, 1 the bottom. Default `0`. */
  view?: number;
  /** Default `'instant'`. */
  behavior?: FollowBehavior;
}

export interface PlacesAdds {
  /** Goes to a row and holds it until the reader scrolls. Resolves to whether it arrived. */
  scrollToRow: (key: string | number, options?: ScrollToRowOptions) => Promise<boolean>;
}

/** A row to go to and then hold. */
interface Goal extends ScrollToRowOptions {
  row: string | number;
  offset?: number;
  /** Only a call of `scrollToRow` has it. */
  done?: (arrived: boolean) => void;
  /** While this is in the page a missing row may yet come. It can be a row of the last conversation. */
  waits?: Element;
  /** Set once the view has moved for it. */
  begun?: boolean;
}

/** Goes to rows by their `data-row`, opens at one, and reports the reader's place for saving. */
export const places: Extra<FollowSeam, PlacesOptions, PlacesAdds> = {
  options: ['onPlace', 'openAt'],
  extend(seam, options: PlacesOptions & FollowOptions) {
    /** The scroller while the store runs, and the last that it ran on. */
    let current: HTMLElement | undefined;
    let last: HTMLElement;
    let goal: Goal | undefined;
    /** The first row as of the last pass, before any render that brings a new `openAt`. */
    let firstRow: Element | undefined;
    /** Whether the reader has scrolled or gone to a row, and has not asked for the end since. */
    let away: unknown;
    /** As JSON, the `openAt` that was last seen and the place that was last measured. */
    let opened: unknown;
    let measured: string | undefined;
    /** The places that were handed out come back as `openAt`, which is no reason to move. */
    let reported: unknown;
    let report: (() => void) | undefined;
    let timer: number;

    const aim = (next?: Goal): void => {
      goal?.done?.(false);
      goal = next;
    };

    const toEnd = (behavior: FollowBehavior = 'instant'): void => {
      seam.follows = !options.disabled;
      seam.jump = { behavior };
    };

    const flush = (): void => {
      clearTimeout(timer);
      if (report) guard(report);
    };

    seam.extras.add(keepPlace);
    addSteps(seam, (scroller) => {
      const open = (isNew?: boolean): unknown => {
        const { openAt = null } = options;
        const json = JSON.stringify(openAt);
        const changed = json !== opened && json !== reported;
        opened = json;
        if (!isNew && !changed) return;
        flush();
        checkPlace(openAt);
        measured = reported = undefined;
        const { row, offset, following } = (
          typeof openAt === 'object' ? Number.isFinite(openAt?.offset) && openAt : { row: openAt }
        ) as Partial<Place>;
        aim();
        if (row != null && !following) aim({ row, offset, waits: firstRow });
        else if (!isNew) toEnd();
        return true;
      };

      const approach = (row: HTMLElement, aimed: Goal): void => {
        const scrollTop = scroller.scrollTop;
        const view = aimed.view ?? 0;
        // Worked out once, so that a row which grows keeps its top still.
        aimed.offset ??=
          (parseFloat(styleOf(scroller).scrollPaddingTop) || 0) * (1 - view) +
          view * (scroller.clientHeight - row.offsetHeight);
        const distance = topIn(scroller, row) - aimed.offset;
        // Only a smooth move stops short. Its scroll event brings the next step.
        const stopsShort =
          aimed.behavior === 'smooth' && Math.abs(distance) > 5 && !prefersReducedMotion();
        if (distance * seam.toward > gapOf(seam, scroller) - 1) {
          toEnd(aimed.behavior);
          goal = undefined;
        } else {
          letGo(seam);
          aimed.begun = true;
          if (Math.abs(distance) >= 1)
            jumpTo(scroller, scrollTop + distance / (stopsShort ? 4 : 1));
          if (stopsShort && scroller.scrollTop !== scrollTop) return;
          aimed.behavior = undefined;
        }
        aimed.done?.(true);
      };

      // A change of `disabled` starts the same scroller again, and must not carry the reader off.
      if (!open(scroller !== last) && away && gapOf(seam, scroller) > 1) letGo(seam);
      current = last = scroller;

      return {
        update() {
          if (open()) seam.sync();
        },
        decide(_, step) {
          if (goal?.begun && (seam.jump || Math.abs(step) >= 1)) aim();
          away = !seam.jump && (away || step || goal);
          if (!goal) return;
          const row = findRow(scroller, `${goal.row}`);
          if ((row as HTMLElement).tagName) return approach(row as HTMLElement, goal);
          // Until its row comes a chat shows its end, where it stays if the row is gone.
          if (!goal.done && !goal.begun && !row && !step) toEnd();
          if (!row && (step || !goal.waits?.isConnected) && (goal.done || namedRows(scroller)[0]))
            aim();
        },
        settle() {
          firstRow = scroller.querySelector('[data-row]') as Element;
          // The callback is taken now, as by the time of rest it may be another conversation's.
          const onPlace = options.onPlace;
          if (!onPlace || !scroller.clientHeight || (goal && !goal.begun)) return;
          const place = placeIn(scroller, seam.follows);
          const json = JSON.stringify(place);
          if (!place || json === measured) return;
          measured = json;
          report = () => {
            report = undefined;
            reported = json;
            onPlace(place);
          };
          // At rest is when no other place has come for a while, as not every browser has `scrollend`.
          clearTimeout(timer);
          timer = setTimeout(flush, 150);
        },
        stop: stopAll(
          flush,
          () => {
            current = undefined;
            queueMicrotask(() => current || aim());
          },
          listen(windowOf(scroller), 'pagehide', flush),
          // Firefox drops the reader's scrolling while a script writes the offset.
          listen(eventsOf(scroller), 'wheel', () => goal?.behavior && aim()),
        ),
      };
    });

    return {
      scrollToRow: (row, how) =>
        new Promise((done) => {
          if (!current) return done(false);
          // The row may come with a render that the same handler has asked for.
          const aimed: Goal = { ...how, row, done, waits: current };
          aim(aimed);
          seam.sync();
          windowOf(current).requestAnimationFrame(() => {
            aimed.waits = undefined;
            if (current) seam.sync();
          });
        }),
    };
  },
};
