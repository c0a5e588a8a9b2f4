import { batch } from '@preact/signals-core';
import { hasScrollMargin, observeIntersection } from '../../pool/intersection.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkBox, checkMargin, checkThreshold } from './checks.js';
import { nearestScroller } from './nearest-scroller.js';
import { type Margin, type Rooted, resolveRoot } from './options.js';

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

/** An element that can never show its threshold counts when it fills this much of the view. */
const FILLED = 0.8;

function showsEnough(entry: IntersectionObserverEntry, share: number): boolean {
  // Browsers compare thresholds at single precision.
  const shown = entry.intersectionRatio + 1e-6;
  if (shown >= share) return true;
  const { width, height } = entry.boundingClientRect;
  const view = nearestScroller(entry.target) ?? document.documentElement;
  const most = Math.min(1, view.clientHeight / height) * Math.min(1, view.clientWidth / width);
  return most < share && shown >= most * FILLED;
}

/**
 * Reports whether an element is in view, on every crossing. Where nothing can be observed it
 * reports once, in view and with no entry.
 */
export function watchView(
  element: Element,
  options: ViewOptions,
  report: (inView: boolean, entry?: IntersectionObserverEntry) => void,
  margin: Margin | undefined = options.margin,
): Stop {
  checkMargin(margin);
  checkThreshold(options.threshold);
  checkBox(element);
  const root = resolveRoot(options.root);
  const reach = margin ? `${margin}`.replace(/\d(?=\s|$)/g, '$&px') : undefined;
  const shares = [options.threshold ?? 0].flat();
  // At fractional zoom a fully visible element measures just under 1.
  const share = Math.min(...shares, 0.99);
  const threshold = [0, ...shares];
  // One of these steps is crossed while an element of any size comes to fill the view.
  for (let step = share; step > 0.002; step *= FILLED) threshold.push(step);

  // `scrollMargin` reaches through nested scrollers, but cross-origin frames ignore it and a
  // negative one would shrink every clipping ancestor. Then the nearest scroller is the root.
  const needsScroller =
    reach &&
    !root &&
    (!hasScrollMargin() || reach.includes('-') || !(top === self || frameElement));
  const marginName = root || needsScroller ? 'rootMargin' : 'scrollMargin';

  let scroller: Element | undefined;
  let scrollerShows = true;
  let newest: IntersectionObserverEntry | undefined;
  let timer: number | undefined;
  let waited = false;
  let stopElement: Stop;
  let stopScroller: Stop | undefined;

  const update = (): void => {
    const inView =
      !newest || (scrollerShows && newest.isIntersecting && showsEnough(newest, share));
    if (inView && newest && options.delay && !waited) {
      timer ||= setTimeout(() => {
        waited = true;
        update();
      }, options.delay);
      return;
    }
    clearTimeout(timer);
    timer = 0;
    waited = inView;
    report(inView, newest);
  };

  const stop = (): void => {
    clearTimeout(timer);
    timer = 0;
    stopElement();
    stopScroller?.();
  };

  const observe = (): void => {
    stopElement = observeIntersection(
      element,
      { root: needsScroller ? (scroller ?? document) : root, [marginName]: reach, threshold },
      (entry) => {
        // Looked up here, where layout is fresh, and again each time, as overflow comes and goes.
        const nearest = entry && needsScroller ? nearestScroller(element) : undefined;
        newest = entry;
        if (nearest === scroller) return update();
        stop();
        scroller = nearest;
        scrollerShows = !scroller;
        newest = undefined;
        observe();
      },
      batch,
    );
    // As the root, the scroller knows nothing of the page around it.
    stopScroller =
      scroller &&
      watchView(scroller, { margin: reach?.includes('-') ? 0 : reach }, (shows) => {
        scrollerShows = shows;
        if (newest) update();
      });
  };

  observe();
  return stop;
}
