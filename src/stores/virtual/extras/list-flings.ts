import { watchFlings } from '../../../dom/flings/watch-flings.js';
import type { Stop } from '../../../pool/subscribe.js';
import type { VirtualExtra } from '../types.js';

/** The list's half of `holdThroughFlings`. It watches whatever scrolls the list, which can change. */
export const listFlings: VirtualExtra = {
  extend(seam) {
    let watched: Element | undefined;
    let stop: Stop | undefined;
    const watch = (scroller?: Element): void => {
      if (scroller === watched) return;
      watched = scroller;
      stop?.();
      stop = scroller && watchFlings(scroller);
    };
    seam.steps.push({
      start: () => () => watch(),
      settle: ({ scroller }) => watch(seam.horizontal ? undefined : scroller),
    });
  },
};
