import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkThreshold } from '../checks/misuse.js';
import { holdBack } from '../view/hold-back.js';
import type { Report } from '../view/seam.js';
import { stepsUpTo } from '../view/threshold-steps.js';
import { type ViewOptions, watchView } from '../view/watch-view.js';
import { progressOf } from './progress.js';

/** The least share that is more than nothing: an element that only touches the view has none. */
const SLIVER = 1e-5;

/**
 * Reports whether an element has crossed into the view, and whether any of it is on screen. While
 * it shows but has not crossed it is measured on each scroll, as it may be one that never can.
 */
export function watchCrossing(
  element: Element,
  options: ViewOptions & { leave?: unknown },
  report: (inside: boolean, onScreen?: boolean) => void,
): Stop {
  const { root, margin, threshold } = options;
  checkThreshold(threshold);
  // At fractional zoom a fully visible element measures just under 1.
  const share = Math.min([threshold].flat().sort()[0] || SLIVER, 0.99);
  let crossed: boolean | undefined;
  let onScreen: boolean | undefined;
  /** Set if it appeared all at once, as the target of a link does, and has no exit to play. */
  let jumped: boolean | undefined;
  let newest: IntersectionObserverEntry | undefined;
  let stopScroll: Stop | undefined;

  const observe = (tell: Report): Stop => {
    const measure = (): void => {
      const down = progressOf(element, margin, share, false, jumped);
      tell(down * progressOf(element, margin, share, true) >= share, newest);
    };

    const update = (): void => {
      stopScroll?.();
      if (crossed === undefined || onScreen === undefined) return;
      jumped &&= !crossed;
      if (crossed || !onScreen) return tell(crossed, newest);
      // Scroll events stay inside a shadow tree.
      stopScroll = stopAll(
        listen(element.ownerDocument, 'scroll', measure, true),
        listen(element.getRootNode(), 'scroll', measure, true),
      );
      measure();
    };

    const onMargin: Report = (shows) => {
      crossed = shows;
      update();
    };

    const onView: Report = (shows, entry) => {
      const ratio = entry?.intersectionRatio ?? 1;
      if (shows !== onScreen) jumped = !options.leave && ratio > 0.9;
      if (!margin) crossed = shows && ratio >= share;
      onScreen = shows;
      newest = entry;
      update();
    };

    return stopAll(
      !!margin && watchView(element, { root }, onMargin, margin, share),
      // From 0, as an element that the app's style clips whole has no share in view.
      watchView(element, { root }, onView, 0, [...stepsUpTo(share), share]),
      () => stopScroll?.(),
    );
  };

  return holdBack(options, (inside) => report(inside, onScreen), observe);
}
