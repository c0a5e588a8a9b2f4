import { signal } from '@preact/signals-core';
import { pageOf } from '../../dom/geometry.js';
import { nearestScroller } from '../../dom/scrollers.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkBox, checkOffsets } from '../checks/misuse.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import { type Crossing, measureSoon } from './in-order.js';
import { type Location, locate } from './locate.js';
import { marginAt, observeEdge } from './observe-edge.js';
import type { WaypointChange, WaypointOptions, WaypointPosition, WaypointStore } from './types.js';

/** The position by the two observers alone, once both have reported. */
function positionBetween(clearsStart?: boolean, clearsEnd?: boolean): WaypointPosition | undefined {
  if (clearsStart === undefined || clearsEnd === undefined) return;
  if (clearsStart) return clearsEnd ? 'inside' : 'below';
  return clearsEnd ? 'above' : 'invisible';
}

/** Tells whether an element is above, inside or below the view, and calls back as that changes. */
export function createWaypoint(options: WaypointOptions = {}): WaypointStore {
  const position = signal<WaypointPosition>('invisible');
  let previous: WaypointPosition | undefined;

  const start = (element: Element, given?: Element | Document): Stop => {
    const { horizontal } = options;
    const startSide = horizontal ? 'left' : 'top';
    const endSide = horizontal ? 'right' : 'bottom';
    let root: Element | Document;
    let scroller: Element;
    let located: Location | undefined;
    /** Whether the element reaches the view's side of each boundary, as its observer says. */
    let clears: Record<string, boolean> = {};
    let hasInnerLines = false;
    let stops: Stop[] = [];
    let stopped = false;

    const schedule = (): void => measureSoon(measure);

    const watch = (...next: Stop[]): void => {
      for (const stop of stops) stop();
      stops = next;
      clears = {};
      hasInnerLines = false;
    };

    /** Observes both boundaries, each moved out by some `pixels`. */
    const observeBoundaries = (pixels: number): Stop[] => {
      const size = horizontal ? scroller.clientWidth : scroller.clientHeight;
      return ([startSide, endSide] as const).map((side) => {
        const offset = side === startSide ? options.topOffset : options.bottomOffset;
        return observeEdge(element, root, side, marginAt(offset, pixels, size), (shows) => {
          clears[side] = shows;
          schedule();
        });
      });
    };

    /** Observers miss a clipped element and differ on scale, so scrolls count too. */
    const watchNear = (): void => {
      const target = root;
      const onScroll = (): void => {
        const now = locate(element, scroller, options);
        if (now.position !== located?.position || now.farSide !== located?.farSide) schedule();
      };
      target.addEventListener('scroll', onScroll);
      // A pixel further out, which is where `locate` draws the line.
      watch(() => target.removeEventListener('scroll', onScroll), ...observeBoundaries(1));
      schedule();
    };

    /** More than a view away, all that can happen next is that it no longer is. */
    const watchFar = (farSide: WaypointPosition): void => {
      // The opposite edge, moved in by two views, lies one view beyond this side.
      const side = farSide === 'below' ? startSide : endSide;
      const onChange = (staysFar: boolean): void => {
        if (!staysFar) watchNear();
      };
      watch(observeEdge(element, root, side, '-200%', onChange, 0.999));
    };

    const announce = (change: WaypointChange): void => {
      if (stopped) return;
      const { currentPosition: to, previousPosition: from } = change;
      const crossedView =
        (from === 'above' && to === 'below') || (from === 'below' && to === 'above');
      const jumped = crossedView && options.fireOnRapidScroll !== false;
      position.value = previous = to;
      options.onPositionChange?.(change);
      if (jumped || to === 'inside') options.onEnter?.({ ...change, currentPosition: 'inside' });
      if (!stopped && (jumped || from === 'inside'))
        options.onLeave?.({ ...change, previousPosition: 'inside' });
    };

    const measure = (): Crossing | undefined => {
      if (stopped) return;
      const rootBefore = root;
      const farSideBefore = located?.farSide;
      // Looked up on every change, as an ancestor becomes a scroller only once it overflows.
      root = given ?? nearestScroller(element, !!horizontal) ?? element.ownerDocument;
      scroller = 'tagName' in root ? root : pageOf(element);
      located = locate(element, scroller, options);
      const { farSide, measures } = located;
      const hasNewRoot = root !== rootBefore;
      // A clipped element fails the far watch at once, and then stays with the near one.
      if (farSide && (hasNewRoot || farSide !== farSideBefore)) watchFar(farSide);
      else if (hasNewRoot) watchNear();

      const observed = positionBetween(clears[startSide], clears[endSide]);
      // Without layout, as in a test, only the observers tell.
      const current = located.position ?? observed;
      if (observed && observed !== current && !hasInnerLines) {
        // It is just past an observer's line, which will not report again when it comes further.
        hasInnerLines = true;
        stops.push(...observeBoundaries(-1));
      }
      if (!current || current === previous) return;
      const change = { currentPosition: current, previousPosition: previous, ...measures };
      const backward = previous === 'above' || (previous === 'inside' && current === 'below');
      // Going backward the furthest waypoint is met first.
      const order = backward ? -measures.waypointTop : measures.waypointTop;
      return { order, announce: () => announce(change) };
    };

    checkOffsets(options);
    checkBox(element);
    // Even the first look at the scroller waits, so that mounting forces no layout.
    schedule();
    return () => {
      stopped = true;
      watch();
    };
  };

  const ref = createRootedRef(
    start,
    () => !options.disabled && [options.topOffset, options.bottomOffset, !options.horizontal],
    options,
  );
  return { ref, position };
}
