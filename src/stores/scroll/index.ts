import { batch, signal } from '@preact/signals-core';
import { listen } from '../../pool/events.js';
import { guard } from '../../pool/guard.js';
import { outsideResize } from '../../pool/resize.js';
import type { Stop } from '../../pool/subscribe.js';
import { X, Y } from '../shared/axes.js';
import { checkScroller } from '../shared/checks.js';
import { createRef } from '../shared/create-ref.js';
import { eventsOf, jumpTo } from '../shared/geometry.js';
import { stopAll } from '../shared/stop-all.js';
import { watchContent } from '../shared/watch-content.js';
import { distanceOf, fractionOf, mainAxis, offsetFor, placeOn, spanOf } from './places.js';
import { travel } from './travel.js';
import type { ScrollDirection, ScrollOptions, ScrollStore, ScrollTarget } from './types.js';

/** `scrollend` is missing in some engines, so a scroll ends after this many quiet milliseconds. */
const QUIET_TIME = 150;

type Callback = Extract<keyof ScrollOptions, `on${string}`>;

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

  const call = (name: Callback): unknown => guard(() => options[name]?.(store));

  const goalFor = (scroller: Element, target: ScrollTarget, view = 0): (number | undefined)[] =>
    [Y, X].map((axis) => {
      const place = placeOn(axis, target, options);
      return place === undefined ? place : offsetFor(scroller, axis, options, place, view);
    });

  const publish = (): void => {
    const scroller = current;
    if (!scroller?.clientHeight) return;
    const axis = mainAxis(options);
    const tolerance = Math.max(options.tolerance ?? 1, 1);
    const distance = distanceOf(scroller, axis);
    const left = spanOf(scroller, axis) - distance;
    const cameToStart = distance <= tolerance && !atStart.peek();
    const cameToEnd = left <= tolerance && !atEnd.peek();
    batch(() => {
      x.value = distanceOf(scroller, X);
      y.value = distanceOf(scroller, Y);
      progress.value = left <= 1 ? 1 : distance / (distance + left);
      atStart.value = distance <= tolerance;
      atEnd.value = left <= tolerance;
      if (cameToEnd) reachedEnd.value = true;
    });
    if (cameToStart) call('onStartReached');
    if (cameToEnd) call('onEndReached');
  };

  const endScroll = (): void => {
    if (!scrolling.peek()) return;
    scrolling.value = false;
    call('onScrollEnd');
  };

  const start = (scroller: Element): Stop => {
    let frame = 0;
    let timer = 0;
    let lastTop: number | undefined;
    let lastLeft = 0;
    /** The position to keep, and the sizes and offsets at which it was last true. */
    let kept: [position: ScrollTarget, view: string, rest: string] | undefined;

    const keep = (): void => {
      if (!options.keepPosition || !scroller.clientHeight) return;
      const view = [scroller.clientWidth, scroller.clientHeight].join();
      const rest = (): string =>
        [X, Y].map((axis) => [scroller[axis.offset], scroller[axis.content]]).join();
      const resized = kept && kept[1] !== view;
      if (kept && resized) jumpTo(scroller, ...(goalFor(scroller, kept[0]) as [number, number]));
      // Reading it back after a resize would let rounding and clamping wear it away.
      kept = [
        kept && (resized || kept[2] === rest()) ? kept[0] : store.getPosition(),
        view,
        rest(),
      ];
    };

    const measure = (): void => {
      keep();
      if (lastTop === undefined) {
        lastTop = scroller.scrollTop;
        lastLeft = scroller.scrollLeft;
      }
      outsideResize(publish);
    };

    // In a frame, so that a burst of DOM changes forces no layout.
    const measureSoon = (): void => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(measure);
    };

    const onScroll = (): void => {
      keep();
      const down = scroller.scrollTop - (lastTop ?? 0);
      const right = scroller.scrollLeft - lastLeft;
      const starts = !scrolling.peek();
      lastTop = scroller.scrollTop;
      lastLeft = scroller.scrollLeft;
      clearTimeout(timer);
      timer = setTimeout(endScroll, QUIET_TIME);
      batch(() => {
        if (Math.abs(right) > Math.abs(down)) direction.value = right > 0 ? 'right' : 'left';
        else if (down) direction.value = down > 0 ? 'down' : 'up';
        scrolling.value = true;
        if (starts) call('onScrollStart');
        publish();
      });
      if (current) call('onScroll');
    };

    checkScroller(scroller);
    current = scroller;
    measureSoon();
    return stopAll(
      listen(eventsOf(scroller), 'scroll', onScroll),
      watchContent(scroller, (records) => (records ? measureSoon() : measure())),
      () => {
        current = undefined;
        cancelAnimationFrame(frame);
        clearTimeout(timer);
        stopTravel?.();
        endScroll();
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
    getPosition: (view = viewPoint) => {
      const [onX, onY] = [X, Y].map((axis) =>
        current ? fractionOf(current, axis, options, view) : { content: 0, view: 0 },
      );
      return { x: onX, y: onY } as ReturnType<ScrollStore['getPosition']>;
    },
    scrollTo: (target, motion = {}) =>
      new Promise((resolve) => {
        const scroller = current;
        if (!scroller) return resolve(false);
        const goal = (): (number | undefined)[] => goalFor(scroller, target, motion.view);
        if (target == null || goal().some(Number.isNaN) || goal().every((to) => to === undefined)) {
          throw new TypeError('scrollTo needs pixels, an element, { content, view } or { x, y }.');
        }
        stopTravel?.();
        viewPoint =
          (placeOn(mainAxis(options), target, options) as { view?: number })?.view ?? viewPoint;
        stopTravel = travel(scroller, goal, motion, resolve);
      }),
  };
  return store;
}
