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
  const root = resolveRoot(options.root);
  const reach = `${margin || 0}`.replace(/\d(?!\S)/g, '$&px');
  const shrinks = /-/.test(reach);
  // `scrollMargin` reaches through nested scrollers, but cross-origin frames ignore it and a
  // negative one would shrink every clipping ancestor. Then the nearest scroller is the root.
  const byScroller =
    margin && !root && (shrinks || !hasScrollMargin() || !(top === self || frameElement));
  // A margin that cuts the top or bottom is not meant for a carousel, which it could close.
  const horizontal = /^(\S+ \S+ )?-/.test(reach) ? false : undefined;

  let timer = 0;
  let counts: boolean | undefined;
  let stopElement: Stop;
  let stopScroller: Stop | undefined;

  const stop = (): void => {
    clearTimeout(timer);
    timer = 0;
    stopElement();
    stopScroller?.();
  };

  const observe = (scroller?: Element): void => {
    let newest: IntersectionObserverEntry | undefined;
    let scrollerShows = scroller ? undefined : true;

    const tell = (inView: boolean): void => {
      clearTimeout(timer);
      timer = 0;
      counts = inView;
      report(inView, newest);
    };
    const update = (): void => {
      if (!newest || scrollerShows === undefined) return;
      const inView =
        scrollerShows && newest.isIntersecting && (!showsEnough || showsEnough(newest));
      if (inView && options.delay && !counts) timer ||= setTimeout(tell, options.delay, true);
      else tell(inView);
    };

    stopElement = observeIntersection(
      element,
      {
        root: byScroller ? (scroller ?? element.ownerDocument) : root,
        [root || byScroller ? 'rootMargin' : 'scrollMargin']: reach,
        threshold,
      },
      (entry) => {
        if (!entry) return tell(true);
        // Looked up here, where layout is fresh, and again each time, as overflow comes and goes.
        const nearest = byScroller ? nearestScroller(element, horizontal) : undefined;
        newest = entry;
        if (nearest === scroller) return update();
        stop();
        observe(nearest);
      },
      batch,
    );
    // As the root, the scroller knows nothing of the page around it.
    stopScroller =
      scroller &&
      watchView(
        scroller,
        {},
        (shows) => {
          scrollerShows = shows;
          update();
        },
        shrinks ? 0 : margin,
      );
  };

  observe();
  return stop;
}
