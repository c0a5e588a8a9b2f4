import { batch } from '@preact/signals-core';
import { nearestScroller, parentOf } from '../../dom/scrollers.js';
import { hasScrollMargin, observeIntersection } from '../../pool/intersection.js';
import type { Stop } from '../../pool/subscribe.js';
import type { Margin } from '../lifecycle/options.js';

type Listener = (entry?: IntersectionObserverEntry, scrollerShows?: boolean) => void;

/** Remembered, because all the rows of a list ask about the same ancestors. */
const clipped: WeakMap<Element, boolean | undefined> = /*#__PURE__*/ new WeakMap();

/** Whether an ancestor clips without scrolling, which `scrollMargin` cannot widen. */
function isClipped(element?: Element): boolean | undefined {
  const parent = element && parentOf(element);
  if (parent && !clipped.has(parent)) {
    const { overflow, contain, clipPath } = getComputedStyle(parent);
    const clips = /clip|paint|content|strict|\(/.test(overflow + contain + clipPath);
    clipped.set(parent, clips || isClipped(parent));
  }
  return parent && clipped.get(parent);
}

/**
 * Observes an element with a margin that holds wherever it scrolls. When that takes the nearest
 * scroller as the root, the listener is also told whether the scroller itself is in view.
 */
export function observeReach(
  element: Element,
  root: Element | Document | undefined,
  margin: Margin | undefined,
  threshold: number[] | undefined,
  listener: Listener,
): Stop {
  const reach = `${margin || 0}`.replace(/\d(?!\S)/g, '$&px');
  const observe = (root: Element | Document | undefined, receive: Listener): Stop =>
    observeIntersection(
      element,
      { root, [root ? 'rootMargin' : 'scrollMargin']: reach, threshold },
      receive,
      batch,
    );
  if (!margin || root) return observe(root, listener);

  // `scrollMargin` reaches through nested scrollers, but cross-origin frames ignore it and a
  // negative one would shrink every clipping ancestor.
  const shrinks = /-/.test(reach);
  const needsRoot = shrinks || !hasScrollMargin() || !(top === self || frameElement);
  let stopElement: Stop;
  let stopScroller: Stop | undefined;
  const stop = (): void => {
    stopElement();
    stopScroller?.();
  };

  const observeIn = (scroller?: Element): void => {
    let newest: IntersectionObserverEntry | undefined;
    let scrollerShows: boolean | undefined;

    stopElement = observe(scroller ?? (needsRoot ? element.ownerDocument : undefined), (entry) => {
      // Looked up here, where layout is fresh, and again each time, as overflow comes and goes.
      // A margin that cuts the top or bottom is not meant for a carousel, which it could close.
      const nearest =
        entry && (needsRoot || isClipped(parentOf(element)))
          ? nearestScroller(element, /^(\S+ \S+ )?-/.test(reach) ? false : undefined)
          : undefined;
      newest = entry;
      if (nearest !== scroller) {
        stop();
        observeIn(nearest);
      } else if (!scroller || scrollerShows !== undefined) listener(newest, scrollerShows);
    });
    // As the root, the scroller knows nothing of the page around it.
    stopScroller =
      scroller &&
      observeReach(scroller, undefined, shrinks ? 0 : margin, undefined, (entry, outer = true) => {
        scrollerShows = outer && entry?.isIntersecting;
        if (newest) listener(newest, scrollerShows);
      });
  };

  observeIn();
  return stop;
}
