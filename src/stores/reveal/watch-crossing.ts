import { listen } from '../../pool/events.js';
import type { Stop } from '../../pool/subscribe.js';
import { page } from '../shared/geometry.js';
import { nearestScroller } from '../shared/nearest-scroller.js';
import { stopAll } from '../shared/stop-all.js';
import { createGauge } from '../shared/threshold.js';
import { type ViewOptions, watchView } from '../shared/watch-view.js';

/** Whether the scroller, or else the page, has no room left to bring the element nearer its middle. */
function isAsCloseAsItGets(element: Element, nested?: Element): boolean {
  const scroller = nested ?? page();
  const { clientWidth, clientHeight } = scroller;
  const { direction, flexDirection } = getComputedStyle(scroller);
  const box = element.getBoundingClientRect();
  const view = nested?.getBoundingClientRect() ?? { top: 0, left: 0 };
  const across = scroller.scrollWidth - clientWidth;
  const down = scroller.scrollHeight - clientHeight;
  // Offsets count from the right in right-to-left text, and from the bottom in a reversed column.
  const liesAhead =
    across > down
      ? box.left + box.right - 2 * view.left > clientWidth !== (direction === 'rtl')
      : box.top + box.bottom - 2 * view.top > clientHeight !== (flexDirection === 'column-reverse');
  const travelled = Math.abs(across > down ? scroller.scrollLeft : scroller.scrollTop);
  return (liesAhead ? Math.max(across, down) - travelled : travelled) <= 1;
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
