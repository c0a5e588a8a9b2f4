import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { guard } from '../pool/guard.js';
import { observeIntersection } from '../pool/intersection.js';
import type { Stop } from '../pool/subscribe.js';
import { checkBox, checkMargin } from './shared/checks.js';
import { createRef } from './shared/create-ref.js';
import { page, toPixels, viewOf } from './shared/geometry.js';
import { nearestScroller } from './shared/nearest-scroller.js';
import { type Rooted, resolveRoot, type Store } from './shared/options.js';
import { stopAll } from './shared/stop-all.js';

/** When `horizontal`, 'above' is to the left and 'below' to the right. */
export type WaypointPosition = 'above' | 'inside' | 'below' | 'invisible';

/** Pixels are measured from the window's top edge, or its left edge when `horizontal`. */
export interface WaypointChange {
  currentPosition: WaypointPosition;
  /** Undefined in the first change. */
  previousPosition: WaypointPosition | undefined;
  waypointTop: number;
  waypointBottom: number;
  viewportTop: number;
  viewportBottom: number;
}

export interface WaypointOptions extends Rooted {
  /** Moves the top boundary inward: pixels, `'20px'` or `'20%'` of the view. Default `0`. */
  topOffset?: number | string;
  /** Moves the bottom boundary inward: pixels, `'20px'` or `'20%'` of the view. Default `0`. */
  bottomOffset?: number | string;
  /** Measures from left to right. Default `false`. */
  horizontal?: boolean;
  /** Fires enter and leave for a waypoint that was jumped over. Default `true`. */
  fireOnRapidScroll?: boolean;
  onEnter?: (change: WaypointChange) => void;
  onLeave?: (change: WaypointChange) => void;
  onPositionChange?: (change: WaypointChange) => void;
}

export interface WaypointStore extends Store {
  /** 'invisible' until measured and while the element is not displayed. */
  position: ReadonlySignal<WaypointPosition>;
}

/** A measured change: its place in the order of travel, and how to announce it. */
type Crossing = [order: number, announce: () => void];

/** Stretches a view so far that only one of its edges can be crossed, however long the jump. */
const FAR = '4000000px';

const due: Set<() => Crossing | undefined> = /*#__PURE__*/ new Set();
let timer: number | undefined;

/** One jump reaches the waypoints through several observers, so they are sorted out afterwards. */
function flush(): void {
  const measures = [...due];
  due.clear();
  const crossings = measures.map(guard).filter((crossing) => !!crossing);
  batch(() => {
    for (const [, announce] of crossings.sort((a, b) => a[0] - b[0])) announce();
  });
}

/** Tells whether an element is above, inside or below the view, and calls back as that changes. */
export function createWaypoint(options: WaypointOptions = {}): WaypointStore {
  const position = signal<WaypointPosition>('invisible');
  let previous: WaypointPosition | undefined;

  const start = (element: Element): Stop => {
    const { horizontal = false, topOffset, bottomOffset } = options;
    let root: Element | Document | undefined;
    let stopObserving: Stop | undefined;
    let stopped = false;
    /** Whether the element reaches past the top boundary, and past the bottom one. */
    let reaches: boolean[] = [];

    const schedule = (): void => {
      if (!due.size) timer = setTimeout(flush);
      due.add(measure);
    };

    const observeEdge = (edge: 0 | 1, offset: number | string = 0): Stop => {
      const sides = [FAR, FAR, FAR, FAR];
      sides[horizontal ? 3 - edge * 2 : edge * 2] =
        -toPixels(offset, 100) + (`${offset}`.endsWith('%') ? '%' : 'px');
      return observeIntersection(
        element,
        { root, rootMargin: sides.join(' ') },
        (entry) => {
          reaches[edge] = !!entry?.isIntersecting;
          schedule();
        },
        batch,
      );
    };

    const announce = (change: WaypointChange): void => {
      const { currentPosition: to, previousPosition: from } = change;
      const call = (name: 'onEnter' | 'onLeave' | 'onPositionChange', only?: object): unknown =>
        stopped || guard(() => options[name]?.({ ...change, ...only }));
      if (stopped) return;
      position.value = previous = to;
      call('onPositionChange');
      if (to === 'inside') call('onEnter');
      else if (from === 'inside') call('onLeave');
      else if (from && ![from, to].includes('invisible') && options.fireOnRapidScroll !== false) {
        call('onEnter', { currentPosition: 'inside' });
        call('onLeave', { previousPosition: 'inside' });
      }
    };

    const measure = (): Crossing | undefined => {
      // Looked up on every change, as an ancestor becomes a scroller only once it overflows.
      const wanted = resolveRoot(options.root) ?? nearestScroller(element, horizontal) ?? document;
      if (wanted !== root) {
        stopObserving?.();
        root = wanted;
        reaches = [];
        stopObserving = stopAll(observeEdge(0, topOffset), observeEdge(1, bottomOffset));
        return;
      }
      const [pastTop, pastBottom] = reaches;
      const current = pastTop
        ? pastBottom
          ? 'inside'
          : 'below'
        : pastBottom
          ? 'above'
          : 'invisible';
      if (current === (previous ?? 'invisible')) return;

      const [near, far] = horizontal ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
      const box = element.getBoundingClientRect();
      const view = viewOf('tagName' in root ? root : page());
      const size = view[far] - view[near];
      const change: WaypointChange = {
        currentPosition: current,
        previousPosition: previous,
        waypointTop: box[near],
        waypointBottom: box[far],
        viewportTop: view[near] + toPixels(topOffset, size),
        viewportBottom: view[far] - toPixels(bottomOffset, size),
      };
      const backward = previous === 'above' || (previous === 'inside' && current === 'below');
      // Going backward the furthest waypoint is met first.
      return [backward ? -box[near] : box[near], () => announce(change)];
    };

    checkMargin(topOffset);
    checkMargin(bottomOffset);
    checkBox(element);
    // Even the first look at the scroller waits, so that mounting forces no layout.
    schedule();
    return () => {
      stopped = true;
      stopObserving?.();
      due.delete(measure);
      if (!due.size) clearTimeout(timer);
    };
  };

  const ref = createRef(
    (element) => !options.disabled && start(element),
    () => [options.topOffset, options.bottomOffset, !options.horizontal, !options.disabled],
    options,
  );
  return { ref, position };
}
