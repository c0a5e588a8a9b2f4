import { batch, signal } from '@preact/signals-core';
import { listen } from '../../pool/events.js';
import { guard } from '../../pool/guard.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkScroller } from '../shared/checks.js';
import { createRef } from '../shared/create-ref.js';
import { eventsOf, jumpTo } from '../shared/geometry.js';
import { stopAll } from '../shared/stop-all.js';
import { watchContent } from '../shared/watch-content.js';
import { measure } from './axes.js';
import { fractionOf, type Goal, goalFor } from './places.js';
import { travel } from './travel.js';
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
  let current: Element | undefined;
  let stopTravel: Stop | undefined;
  /** The point of the view that fractions describe unless told otherwise. */
  let viewPoint = 0;

  const call = (callback?: (scroll: ScrollStore) => void): unknown =>
    guard(() => callback?.(store));

  const publish = (scroller: Element): void => {
    const across = measure(scroller, true);
    const along = measure(scroller);
    const [distance, span] = options.horizontal ? across : along;
    const right = (across[0] - x.peek()) * across[3];
    const down = (along[0] - y.peek()) * along[3];
    const tolerance = Math.max(options.tolerance ?? 1, 1);
    const wasAtStart = atStart.peek();
    const wasAtEnd = atEnd.peek();
    batch(() => {
      x.value = across[0];
      y.value = along[0];
      if (Math.abs(right) > Math.abs(down)) direction.value = right > 0 ? 'right' : 'left';
      else if (down) direction.value = down > 0 ? 'down' : 'up';
      progress.value = span - distance > 1 ? distance / span : 1;
      atStart.value = distance <= tolerance;
      atEnd.value = span - distance <= tolerance;
      reachedEnd.value ||= atEnd.value;
    });
    if (atStart.peek() && !wasAtStart) call(options.onStartReached);
    if (atEnd.peek() && !wasAtEnd) call(options.onEndReached);
  };

  const setScrolling = (value: boolean): void => {
    if (value === scrolling.peek()) return;
    scrolling.value = value;
    call(value ? options.onScrollStart : options.onScrollEnd);
  };

  const start = (scroller: Element): Stop => {
    let frame = 0;
    let timer = 0;
    /** The position to keep, and the size of the view and the measures at which it last held. */
    let kept: ScrollTarget | undefined;
    let keptView: string;
    let keptMeasures: string;

    const keep = (): void => {
      if (!options.keepPosition || !scroller.clientHeight) return;
      const view = [scroller.clientWidth, scroller.clientHeight].join();
      const measures = (): string => [measure(scroller), measure(scroller, true)].join();
      if (kept && view !== keptView) jumpTo(scroller, ...goalFor(scroller, options, kept));
      // Reading it back after a resize would let rounding and clamping wear it away.
      else if (measures() !== keptMeasures) kept = store.getPosition();
      keptView = view;
      keptMeasures = measures();
    };

    const update = (): void => {
      keep();
      // A hidden scroller measures as if it were at its end.
      if (current?.clientHeight) publish(scroller);
    };

    // In a frame: a burst of DOM changes forces no layout, and no app code runs in a resize delivery.
    const updateSoon = (): void => {
      frame ||= requestAnimationFrame(() => {
        frame = 0;
        update();
      });
    };

    checkScroller(scroller);
    current = scroller;
    updateSoon();
    return stopAll(
      listen(eventsOf(scroller), 'scroll', () => {
        clearTimeout(timer);
        timer = setTimeout(setScrolling, QUIET_TIME, false);
        setScrolling(true);
        update();
        if (current) call(options.onScroll);
      }),
      watchContent(scroller, (records) => {
        if (!records) keep();
        updateSoon();
      }),
      () => {
        current = undefined;
        cancelAnimationFrame(frame);
        clearTimeout(timer);
        stopTravel?.();
        setScrolling(false);
      },
    );
  };

  const store: ScrollStore = {
    ref: createRef(start, () => [!options.horizontal, options.tolerance, !options.keepPosition]),
    x,
    y,
    progress,
    direction,
    scrolling,
    atStart,
    atEnd,
    reachedEnd,
    getPosition: (view = viewPoint) => ({
      x: fractionOf(current, true, options, view),
      y: fractionOf(current, false, options, view),
    }),
    scrollTo: (target, motion = {}) =>
      new Promise((resolve) => {
        const scroller = current;
        if (!scroller) return resolve(false);
        const goal = (): Goal => goalFor(scroller, options, target, motion.view);
        if (goal().includes(Number.NaN)) {
          throw new TypeError('scrollTo needs pixels, an element, { content, view } or { x, y }.');
        }
        const main = (target as Record<string, unknown>)[options.horizontal ? 'x' : 'y'] ?? target;
        viewPoint = (main as ScrollFraction).view ?? viewPoint;
        stopTravel?.();
        stopTravel = travel(scroller, goal, motion, resolve);
      }),
  };
  return store;
}
