import { batch, signal } from '@preact/signals-core';
import { pageOf, toPixels } from '../../dom/geometry.js';
import { nearestScroller } from '../../dom/scrollers.js';
import { guard } from '../../pool/guard.js';
import { observeIntersection } from '../../pool/intersection.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkBox, checkOffsets } from '../checks/misuse.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import { locate } from './locate.js';
import type { WaypointChange, WaypointOptions, WaypointPosition, WaypointStore } from './types.js';

/** A measured change: its place in the order of travel, and how to announce it. */
type Crossing = [order: number, announce: () => void];

/** Stretches a view so far that only one of its edges can be crossed, however long the jump. */
const FAR = '4000000px';

/** Indexed by the boundaries that an element reaches past: 1 for the top, 2 for the bottom. */
const POSITIONS = ['invisible', 'below', 'above', 'inside'] as const;

const due: Set<() => Crossing[]> = /*#__PURE__*/ new Set();

/** One jump reaches the waypoints through several observers, so they are sorted out afterwards. */
function flush(): void {
  const crossings = [...due].flatMap((measure) => measure()).sort((a, b) => a[0] - b[0]);
  due.clear();
  batch(() => {
    for (const [, announce] of crossings) guard(announce);
  });
}

/** Tells whether an element is above, inside or below the view, and calls back as that changes. */
export function createWaypoint(options: WaypointOptions = {}): WaypointStore {
  const position = signal<WaypointPosition>('invisible');
  let previous: WaypointPosition | undefined;

  const start = (element: Element, given?: Element | Document): Stop => {
    let root: Element | Document;
    let scroller: Element;
    /** The position by measure. Without layout, as in a test, only the observers tell. */
    let located: WaypointPosition | undefined;
    /** For each boundary, its share of the index into `POSITIONS`. */
    let reaches: number[];
    /** The side that it is far on. */
    let far: unknown;
    let stops: Stop[] = [];
    let stopped = false;

    const schedule = (): void => {
      if (!due.size) setTimeout(flush);
      due.add(measure);
    };

    /** Observes against a view that has only one edge: 0 for its top, 1 for its bottom. */
    const observe = (
      edge: number,
      margin: string,
      listener: (shows: boolean) => void,
      threshold = 0,
    ): Stop => {
      const sides = [FAR, FAR, FAR, FAR];
      sides[options.horizontal ? 3 - edge * 2 : edge * 2] = margin;
      return observeIntersection(
        element,
        { root, rootMargin: sides.join(' '), threshold },
        (entry) => entry && listener(entry.isIntersecting),
        batch,
      );
    };

    const replace = (...next: Stop[]): void => {
      for (const stop of stops) stop();
      stops = next;
    };

    /** Observers miss a clipped element, blur a line and differ on scale, so scrolls count too. */
    const watchNear = (): void => {
      const target = root;
      const onScroll = (): void => {
        const [found, isFar] = locate(element, scroller, options);
        if (found !== located || (isFar && found) !== far) schedule();
      };
      target.addEventListener('scroll', onScroll);
      reaches = [];
      replace(
        () => target.removeEventListener('scroll', onScroll),
        ...[options.topOffset, options.bottomOffset].map((offset, edge) =>
          // A pixel more, which is where `locate` draws the line.
          observe(
            edge,
            `${offset}`.endsWith('%')
              ? `${-toPixels(offset, 100)}%`
              : `${1 - toPixels(offset, 100)}px`,
            (shows) => {
              reaches[edge] = shows ? edge + 1 : 0;
              schedule();
            },
          ),
        ),
      );
      schedule();
    };

    /** More than a view away, all that can happen next is that it no longer is. */
    const watchFar = (): void =>
      replace(
        observe(located === 'below' ? 0 : 1, '-200%', (stays) => stays || watchNear(), 0.999),
      );

    const announce = (change: WaypointChange): void => {
      if (stopped) return;
      const { currentPosition: to, previousPosition: from } = change;
      const jumped =
        options.fireOnRapidScroll !== false && /above,below|below,above/.test(`${[from, to]}`);
      position.value = previous = to;
      options.onPositionChange?.(change);
      if (jumped || to === 'inside') options.onEnter?.({ ...change, currentPosition: 'inside' });
      if (!stopped && (jumped || from === 'inside'))
        options.onLeave?.({ ...change, previousPosition: 'inside' });
    };

    const measure = (): Crossing[] => {
      if (stopped) return [];
      const rootBefore = root;
      const wasFar = far;
      // Looked up on every change, as an ancestor becomes a scroller only once it overflows.
      root = given ?? nearestScroller(element, !!options.horizontal) ?? element.ownerDocument;
      scroller = 'tagName' in root ? root : pageOf(element);
      const [found, isFar, measures] = locate(element, scroller, options);
      located = found;
      far = isFar && found;
      // A clipped element fails the far watch at once, and then stays with the near one.
      if (root !== rootBefore || (far && far !== wasFar)) (far ? watchFar : watchNear)();
      const current = found ?? POSITIONS[(reaches[0] as number) + (reaches[1] as number)];
      if (!current || current === previous) return [];
      const change = { currentPosition: current, previousPosition: previous, ...measures };
      const backward = previous === 'above' || (previous === 'inside' && current === 'below');
      // Going backward the furthest waypoint is met first.
      return [[backward ? -change.waypointTop : change.waypointTop, () => announce(change)]];
    };

    checkOffsets(options);
    checkBox(element);
    // Even the first look at the scroller waits, so that mounting forces no layout.
    schedule();
    return () => {
      stopped = true;
      replace();
    };
  };

  const ref = createRootedRef(
    start,
    () => !options.disabled && [options.topOffset, options.bottomOffset, !options.horizontal],
    options,
  );
  return { ref, position };
}
