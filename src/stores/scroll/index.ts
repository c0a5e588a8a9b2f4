import { batch, signal, untracked } from '@preact/signals-core';
import { measure } from '../../dom/axes.js';
import { jumpTo, slackOf } from '../../dom/geometry.js';
import { listenToScroll } from '../../dom/listen-to-scroll.js';
import type { Aim } from '../../dom/moves/glide.js';
import { travel } from '../../dom/moves/travel.js';
import { watchSizes } from '../../dom/watch-sizes.js';
import { guard } from '../../pool/guard.js';
import { observeMutations } from '../../pool/mutation.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { checkAmounts } from '../checks/amounts.js';
import { checkScroller, complainOfTarget } from '../checks/misuse.js';
import { amountOr } from '../lifecycle/amount.js';
import { createRef } from '../lifecycle/create-ref.js';
import { fractionOf, goalFor } from './places.js';
import type {
  ScrollDirection,
  ScrollFraction,
  ScrollOptions,
  ScrollStore,
  ScrollTarget,
} from './types.js';

/** `scrollend` is missing in some engines, so a scroll ends after this many quiet milliseconds. */
const QUIET_TIME = 150;

/** The position of a scroller as signals. `ref` takes the scroller or `document.documentElement`. */
export function createScroll(options: ScrollOptions = {}): ScrollStore {
  const x = signal(0);
  const y = signal(0);
  const progress = signal(0);
  const direction = signal<ScrollDirection>();
  const scrolling = signal(false);
  const atStart = signal(true);
  const atEnd = signal(false);
  const reachedEnd = signal(false);
  let scroller: Element | undefined;
  let frame = 0;
  let timer = 0;
  let stopTravel: Stop | undefined;
  /** False until the first measurement, whose offset is no movement. */
  let measured: boolean;
  /** The point of the view that fractions describe unless told otherwise. */
  let viewPoint = 0;
  /** The position to keep, and the size of the view and the measures at which it last held. */
  let kept: ScrollTarget | undefined;
  let keptView: string;
  let keptMeasures: string;

  const call = (callback?: (scroll: ScrollStore) => void): unknown =>
    guard(() => callback?.(store));

  const keep = (): void => {
    if (!options.keepPosition) kept = undefined;
    else if (scroller?.clientHeight) {
      const view = [scroller.clientWidth, scroller.clientHeight].join();
      const goal = kept && view !== keptView && goalFor(scroller, options, kept);
      if (goal) jumpTo(scroller, goal.top, goal.left);
      const measures = [measure(scroller), measure(scroller, true)].join();
      // Reading it back after a resize would let rounding and clamping wear it away.
      if (!kept || (view === keptView && measures !== keptMeasures)) kept = store.getPosition();
      keptView = view;
      keptMeasures = measures;
    }
  };

  const update = (): void => {
    // A hidden scroller measures as if it were at its end.
    if (!scroller?.clientHeight) return;
    keep();
    const across = measure(scroller, true);
    const along = measure(scroller);
    const [distance, span] = options.horizontal ? across : along;
    const right = (across[0] - x.value) * across[3];
    const down = (along[0] - y.value) * along[3];
    const slack = slackOf(scroller);
    const isNear = (gap: number): boolean => gap < slack || gap <= amountOr(options.tolerance, 1);
    const wasAtStart = atStart.value;
    const wasAtEnd = atEnd.value;
    batch(() => {
      x.value = across[0];
      y.value = along[0];
      if (measured && (right || down)) {
        if (Math.abs(right) > Math.abs(down)) direction.value = right > 0 ? 'right' : 'left';
        else direction.value = down > 0 ? 'down' : 'up';
      }
      measured = true;
      progress.value = span - distance < slack ? 1 : distance / span;
      atStart.value = isNear(distance);
      atEnd.value = isNear(span - distance);
      reachedEnd.value ||= atEnd.value;
    });
    if (atStart.value && !wasAtStart) call(options.onStartReached);
    if (atEnd.value && !wasAtEnd) call(options.onEndReached);
  };

  // In a frame: a burst of DOM changes forces no layout, and no app code runs in a resize delivery.
  const updateSoon = (): void => {
    frame ||= windowOf(scroller as Element).requestAnimationFrame(() => {
      frame = 0;
      update();
    });
  };

  const setScrolling = (value: boolean): void => {
    if (value === scrolling.peek()) return;
    scrolling.value = value;
    call(value ? options.onScrollStart : options.onScrollEnd);
  };

  const attach = createRef((element) => {
    checkScroller(element);
    checkAmounts(options);
    scroller = element;
    measured = reachedEnd.value = false;
    return stopAll(
      listenToScroll(element, () => {
        clearTimeout(timer);
        timer = setTimeout(setScrolling, QUIET_TIME, false);
        setScrolling(true);
        update();
        if (scroller) call(options.onScroll);
      }),
      watchSizes(element, () => {
        keep();
        updateSoon();
      }),
      observeMutations(element, updateSoon),
      () => {
        scroller = kept = undefined;
        windowOf(element).cancelAnimationFrame(frame);
        frame = 0;
        clearTimeout(timer);
        stopTravel?.();
        setScrolling(false);
      },
    );
  });

  const store: ScrollStore = {
    ref: (element) => {
      attach(element);
      // Options may have changed.
      if (scroller) updateSoon();
    },
    x,
    y,
    progress,
    direction,
    scrolling,
    atStart,
    atEnd,
    reachedEnd,
    getPosition: (view = viewPoint) => ({
      x: fractionOf(scroller, true, options, view),
      y: fractionOf(scroller, false, options, view),
    }),
    scrollTo: async (target, motion = {}) => {
      const element = scroller;
      if (!element) return false;
      const aim: Aim = () => goalFor(element, options, target, motion.view);
      if (!aim()) {
        complainOfTarget(target);
        return false;
      }
      const main = (target as Record<string, unknown>)[options.horizontal ? 'x' : 'y'] ?? target;
      const view = (main as ScrollFraction).view ?? motion.view;
      if (typeof view === 'number') viewPoint = view;
      const arrived = await new Promise<boolean>((resolve) => {
        stopTravel = untracked(() => travel(element, aim, motion, resolve));
      });
      // The scroll event is a frame away, and the caller may read the signals now.
      update();
      return arrived;
    },
  };
  return store;
}
