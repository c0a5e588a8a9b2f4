import { nearestScroller, parentOf, styleOf } from '../../dom/scrollers.js';
import { hasScrollMargin } from '../../pool/intersection.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import type { Margin } from '../lifecycle/options.js';
import type { Observe, Report, Threshold } from './seam.js';

/** Whether a box or an ancestor clips without scrolling, which `scrollMargin` cannot widen. */
function isClipped(box?: Element): boolean | undefined {
  if (!box) return;
  const { overflow, contain, clipPath } = styleOf(box);
  return (
    /clip|paint|content|strict|\(/.test(overflow + contain + clipPath) || isClipped(parentOf(box))
  );
}

/** Uses `observe` to give an element a margin that holds wherever it scrolls. */
export function observeReach(
  observe: Observe,
  element: Element,
  report: Report,
  root?: Element | Document,
  margin?: Margin,
  threshold?: Threshold,
): Stop {
  if (!margin || root) return observe(element, report, root, margin, threshold);

  // Where `scrollMargin` is negative, missing, or ignored as in a cross-origin frame, it takes a root.
  const view = windowOf(element);
  const shrinks = /-/.test(margin as string);
  const needsRoot = shrinks || !hasScrollMargin() || !(view.top === view || view.frameElement);
  let stopElement: Stop | undefined;
  let stopScroller: Stop | undefined;
  const stop = (): void => {
    stopElement?.();
    stopScroller?.();
  };

  const observeIn = (scroller?: Element): void => {
    let newest: IntersectionObserverEntry | undefined;
    let elementShows: boolean;
    /** Undefined until the scroller has been measured. */
    let scrollerShows: boolean | undefined = !scroller || undefined;

    stopElement = observe(
      element,
      (shows, entry) => {
        // Looked up here, where layout is fresh, and again each time, as overflow comes and goes.
        // A margin that cuts the top or bottom is not meant for a carousel, which it could close.
        const nearest =
          entry && (needsRoot || isClipped(parentOf(element)))
            ? nearestScroller(element, /^(\S+ \S+ )?-/.test(margin as string) ? false : undefined)
            : undefined;
        newest = entry;
        elementShows = shows;
        if (nearest !== scroller) {
          stop();
          observeIn(nearest);
        } else if (scrollerShows !== undefined) report(shows && scrollerShows, entry);
      },
      scroller ?? (needsRoot ? view.document : undefined),
      margin,
      threshold,
    );
    // As the root, the scroller knows nothing of the page around it.
    stopScroller =
      scroller &&
      observeReach(
        observe,
        scroller,
        (shows) => {
          scrollerShows = shows;
          if (newest) report(shows && elementShows, newest);
        },
        undefined,
        shrinks ? 0 : margin,
      );
  };

  observeIn();
  return stop;
}
