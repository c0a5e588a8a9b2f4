import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkThreshold } from '../checks/misuse.js';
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
  const { margin, threshold } = options;
  checkThreshold(threshold);
  // At fractional zoom a fully visible element measures just under 1.
  const share = Math.min([threshold].flat().sort()[0] || SLIVER, 0.99);
  let crossed: boolean | undefined;
  let onScreen: boolean | undefined;
  /** Set if it appeared all at once, as the target of a link does, and has no exit to play. */
  let jumped: boolean | undefined;
  let stopScroll: Stop | undefined;

  const tell = (): void =>
    report(
      progressOf(element, margin, share, false, jumped) *
        progressOf(element, margin, share, true) >=
        share,
      true,
    );

  const update = (): void => {
    stopScroll?.();
    if (crossed === undefined || onScreen === undefined) return;
    jumped &&= !crossed;
    if (crossed || !onScreen) return report(crossed, onScreen);
    // Scroll events stay inside a shadow tree.
    stopScroll = stopAll(
      listen(element.ownerDocument, 'scroll', tell, true),
      listen(element.getRootNode(), 'scroll', tell, true),
    );
    tell();
  };

  return stopAll(
    watchView(
      element,
      options,
      (inView) => {
        crossed = inView;
        update();
      },
      margin,
      share,
    ),
    // With no threshold, as an element that the app's style clips whole has no share in view.
    watchView(element, options, (inView, entry) => {
      onScreen = inView;
      jumped = !options.leave && (entry?.intersectionRatio as number) > 0.9;
      update();
    }),
    () => stopScroll?.(),
  );
}
