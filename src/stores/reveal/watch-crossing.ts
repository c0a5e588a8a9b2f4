import { measure } from '../../dom/axes.js';
import { pageOf, slackOf } from '../../dom/geometry.js';
import { nearestScroller } from '../../dom/scrollers.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { createGauge } from '../view/threshold.js';
import { type ViewOptions, watchView } from '../view/watch-view.js';

/** Whether the scroller, or else the page, has no room left to bring the element nearer its middle. */
function isAsCloseAsItGets(element: Element, nested?: Element): boolean {
  const scroller = nested ?? pageOf(element);
  const horizontal = measure(scroller, true)[1] > measure(scroller)[1];
  const [distance, span, size, flow] = measure(scroller, horizontal);
  const box = element.getBoundingClientRect();
  const view = nested?.getBoundingClientRect() ?? { top: 0, left: 0 };
  const middle = horizontal
    ? box.left + box.width / 2 - view.left
    : box.top + box.height / 2 - view.top;
  const liesAhead = (middle - size / 2) * flow > 0;
  return (liesAhead ? span - distance : distance) < slackOf(scroller);
}

/**
 * Reports whether an element has crossed into the view, and whether any of it is on screen.
 * One that shows but can never pass the margin, such as a short footer, counts once scrolling ends.
 */
export function watchCrossing(
  element: Element,
  options: ViewOptions,
  report: (inside: boolean, onScreen?: boolean) => void,
): Stop {
  const { root, margin, threshold } = options;
  let crossed: boolean | undefined;
  let onScreen: boolean | undefined;
  let stopScroll: Stop | undefined;

  const update = (): void => {
    stopScroll?.();
    if (crossed === undefined || onScreen === undefined) return;
    if (crossed || !onScreen || !margin) return report(crossed, onScreen);
    const scroller = nearestScroller(element);
    const tell = (): void => report(isAsCloseAsItGets(element, scroller), true);
    stopScroll = listen(scroller ?? window, 'scroll', tell);
    tell();
  };

  const plain = !(margin || threshold);
  return stopAll(
    watchView(
      element,
      options,
      (inView) => {
        crossed = inView;
        if (plain) onScreen = inView;
        update();
      },
      margin,
      createGauge(threshold),
    ),
    !plain &&
      watchView(element, { root }, (inView) => {
        onScreen = inView;
        update();
      }),
    () => stopScroll?.(),
  );
}
