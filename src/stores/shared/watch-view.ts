import { batch } from '@preact/signals-core';
import { hasScrollMargin, observeIntersection } from '../../pool/intersection.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkBox, checkMargin } from './checks.js';
import { nearestScroller } from './nearest-scroller.js';
import { type Margin, type Rooted, resolveRoot } from './options.js';
import type { Gauge } from './threshold.js';

export interface ViewOptions extends Rooted {
  /** Grows the view: pixels or a CSS margin. Negative shrinks it. Default `0`. */
  margin?: Margin;
  /**
   * The share of the element that must show, from 0 to 1. An element too big for that counts
   * once it fills the view. Of a list the smallest decides, and each reports. Default `0`.
   */
  threshold?: number | readonly number[];
  /** How long the element must stay in view before it counts, in milliseconds. Default `0`. */
  delay?: number;
}

/**
 * Reports whether an element is in view, on every crossing. Where nothing can be observed it
 * reports once, in view and with no entry.
 */
export function watchView(
  element: Element,
  options: Pick<ViewOptions, 'root' | 'delay'>,
  report: (inView: boolean, entry?: IntersectionObserverEntry) => void,
  margin?: Margin,
  [threshold, showsEnough]: Partial<Gauge> = [],
): Stop {
  checkMargin(margin);
  checkBox(element);
  let timer = 0;
  let counts: boolean | undefined;
  let newest: IntersectionObserverEntry | undefined;

  const stop = observeReach(
    element,
    resolveRoot(options.root),
    margin,
    threshold,
    (entry, scrollerShows = true) => {
      const inView =
        !entry || (scrollerShows && entry.isIntersecting && (!showsEnough || showsEnough(entry)));
      const tell = (): void => {
        // Even with nothing to clear, the call is slow enough to show in a long list.
        if (timer) clearTimeout(timer);
        timer = 0;
        counts = inView;
        report(inView, newest);
      };
      newest = entry;
      if (entry && inView && options.delay && !counts) timer ||= setTimeout(tell, options.delay);
      else tell();
    },
  );

  return () => {
    if (timer) clearTimeout(timer);
    stop();
  };
}

/**
 * Observes an element with a margin that holds wherever it scrolls. When that takes the nearest
 * scroller as the root, the listener is also told whether the scroller itself is in view.
 */
function observeReach(
  element: Element,
  root: Element | Document | undefined,
  margin: Margin | undefined,
  threshold: number[] | undefined,
  listener: (entry?: IntersectionObserverEntry, scrollerShows?: boolean) => void,
): Stop {
  const reach = `${margin || 0}`.replace(/\d(?!\S)/g, '$&px');
  const shrinks = /-/.test(reach);
  const observe = (root: Element | Document | undefined, receive: typeof listener): Stop =>
    observeIntersection(
      element,
      { root, [root ? 'rootMargin' : 'scrollMargin']: reach, threshold },
      receive,
      batch,
    );
  // `scrollMargin` reaches through nested scrollers, but cross-origin frames ignore it and a
  // negative one would shrink every clipping ancestor.
  if (!margin || root || (!shrinks && hasScrollMargin() && (top === self || frameElement)))
    return observe(root, listener);

  let stopElement: Stop;
  let stopScroller: Stop | undefined;
  const stop = (): void => {
    stopElement();
    stopScroller?.();
  };

  const observeIn = (scroller?: Element): void => {
    let newest: IntersectionObserverEntry | undefined;
    let scrollerShows: boolean | undefined;

    stopElement = observe(scroller ?? element.ownerDocument, (entry) => {
      // Looked up here, where layout is fresh, and again each time, as overflow comes and goes.
      // A margin that cuts the top or bottom is not meant for a carousel, which it could close.
      const nearest =
        entry && nearestScroller(element, /^(\S+ \S+ )?-/.test(reach) ? false : undefined);
      newest = entry;
      if (nearest !== scroller) {
        stop();
        observeIn(nearest);
      } else if (!scroller || scrollerShows !== undefined) listener(newest, scrollerShows);
    });
    // As the root, the scroller knows nothing of the page around it.
    stopScroller =
      scroller &&
      watchView(
        scroller,
        {},
        (shows) => {
          scrollerShows = shows;
          if (newest) listener(newest, scrollerShows);
        },
        shrinks ? 0 : margin,
      );
  };

  observeIn();
  return stop;
}
