import { listen } from '../../pool/events.js';
import type { Stop } from '../../pool/subscribe.js';
import { eventsOf, page, scrollRange, viewOf } from '../shared/geometry.js';
import { nearestScroller } from '../shared/nearest-scroller.js';
import { stopAll } from '../shared/stop-all.js';
import { createGauge } from '../shared/threshold.js';
import { type ViewOptions, watchView } from '../shared/watch-view.js';

/** Whether the scroller has run out of room to bring the element nearer its middle. */
function isAsCloseAsItGets(element: Element, scroller: Element): boolean {
  const box = element.getBoundingClientRect();
  const view = viewOf(scroller);
  const isLow = box.top + box.bottom > view.top + view.bottom;
  return Math.abs(scrollRange(scroller)[isLow ? 1 : 0] - scroller.scrollTop) <= 1;
}

/**
 * Reports whether an element has crossed into the view, and whether any of it is on screen.
 * One that shows but can never cross, such as a short footer, counts once scrolling ends.
 */
export function watchCrossing(
  element: Element,
  options: ViewOptions,
  report: (inside: boolean, onScreen: boolean) => void,
): Stop {
  let crossed: boolean | undefined;
  let onScreen: boolean | undefined;
  let stopScroll: Stop | undefined;

  const update = (): void => {
    if (crossed === undefined || onScreen === undefined) return;
    const scroller = onScreen && !crossed ? (nearestScroller(element) ?? page()) : undefined;
    stopScroll?.();
    const tell = (): void =>
      report(scroller ? isAsCloseAsItGets(element, scroller) : !!crossed, !!onScreen);
    stopScroll = scroller && listen(eventsOf(scroller), 'scroll', tell);
    tell();
  };

  const plain = !(options.margin || options.threshold);
  return stopAll(
    watchView(
      element,
      options,
      (inView) => {
        crossed = inView;
        if (plain) onScreen = inView;
        update();
      },
      options.margin,
      createGauge(options.threshold),
    ),
    !plain &&
      watchView(element, { root: options.root }, (inView) => {
        onScreen = inView;
        update();
      }),
    () => stopScroll?.(),
  );
}
