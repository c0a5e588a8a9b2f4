import type { Stop } from '../../pool/subscribe.js';
import { checkBox, checkMargin } from '../checks/misuse.js';
import { type Margin, type Rooted, resolveRoot } from '../lifecycle/options.js';
import { observeReach } from './observe-reach.js';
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
