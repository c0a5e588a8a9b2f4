import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { pageOf, toPixels, viewOf } from '../dom/geometry.js';
import { nearestScroller } from '../dom/scrollers.js';
import { guard } from '../pool/guard.js';
import { observeIntersection } from '../pool/intersection.js';
import type { Stop } from '../pool/subscribe.js';
import { checkBox, checkMargin } from './checks/misuse.js';
import { type Rooted, resolveRoot, type Store } from './lifecycle/options.js';
import { createRootedRef } from './lifecycle/rooted-ref.js';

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

  const start = (element: Element): Stop => {
    const { horizontal = false, topOffset, bottomOffset } = options;
    const reaches: [top: number, bottom: number] = [0, 0];
    let root: Element | Document | undefined;
    let stops: Stop[] = [];
    let stopped = false;

    const schedule = (): void => {
      if (!due.size) setTimeout(flush);
      due.add(measure);
    };

    const observeEdge = (offset: number | string | undefined, edge: number): Stop => {
      const sides = [FAR, FAR, FAR, FAR];
      const inset = toPixels(offset, 100);
      const unit = `${offset}`.endsWith('%') ? '%' : 'px';
      // Scrolling stops at a whole pixel, which can leave a line at the very end just outside.
      sides[horizontal ? 3 - edge * 2 : edge * 2] = inset ? -inset + unit : '1px';
      return observeIntersection(
        element,
        {
          // WebKit obeys `scrollMargin` only when no root is named.
          root: root === document && top === self ? null : root,
          rootMargin: sides.join(' '),
          // Nor may a scroller on the other axis hide the element.
          scrollMargin: horizontal ? `${FAR} 0px` : `0px ${FAR}`,
        },
        (entry) => {
          reaches[edge] = entry?.isIntersecting ? edge + 1 : 0;
          schedule();
        },
        batch,
      );
    };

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
      // Looked up on every change, as an ancestor becomes a scroller only once it overflows.
      const wanted =
        resolveRoot(options.root) ?? nearestScroller(element, horizontal) ?? element.ownerDocument;
      if (wanted !== root) {
        root = wanted;
        for (const stop of stops) stop();
        stops = [topOffset, bottomOffset].map(observeEdge);
        return [];
      }
      const current = POSITIONS[reaches[0] + reaches[1]] as WaypointPosition;
      if (current === position.peek()) return [];

      const [near, far] = horizontal ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
      const box = element.getBoundingClientRect();
      const view = viewOf('tagName' in root ? root : pageOf(element));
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
      return [[backward ? -box[near] : box[near], () => announce(change)]];
    };

    checkMargin(topOffset);
    checkMargin(bottomOffset);
    checkBox(element);
    // Even the first look at the scroller waits, so that mounting forces no layout.
    schedule();
    return () => {
      stopped = true;
      for (const stop of stops) stop();
    };
  };

  const ref = createRootedRef(
    (element) => !options.disabled && start(element),
    () => [options.topOffset, options.bottomOffset, !options.horizontal, !options.disabled],
    options,
  );
  return { ref, position };
}
