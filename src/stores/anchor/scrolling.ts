import { eventsOf } from '../../dom/geometry.js';
import { directionOf } from '../../dom/input.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';

/** Who is scrolling a scroller, as far as events tell. */
export interface Scrolling {
  /** Whether the last input was of a kind that scrolls. A click only asks the app to. */
  isByReader(): boolean;
  /** Whether a script's smooth scroll is under way, given the offset that was last seen. */
  isScripted(offset: number): boolean;
  noteMove(): void;
  /** No smooth scroll outlives a write. */
  noteWrite(): void;
  stop: Stop;
}

export function watchScrolling(scroller: Element): Scrolling {
  const view = windowOf(scroller);
  let isByReader = false;
  /** In how many frames in a row the offset has moved, up to this one. */
  let frames = 0;
  /** Where the last scroll ended, in browsers that say so. */
  let endedAt: number | undefined;

  return {
    isByReader: () => isByReader,
    isScripted(offset) {
      // A jump ends in its first frame. Without `scrollend` it takes a second to tell them apart.
      const hasNotEnded = endedAt !== undefined && Math.abs(endedAt - offset) > 1;
      return !isByReader && frames > (hasNotEnded ? 0 : 1);
    },
    noteMove() {
      const count = ++frames;
      // The first callback still belongs to the frame of the scroll event.
      view.requestAnimationFrame(() =>
        view.requestAnimationFrame(() => {
          if (frames === count) frames = 0;
        }),
      );
    },
    noteWrite() {
      frames = 0;
    },
    stop: stopAll(
      listen(eventsOf(scroller), 'scrollend', () => {
        endedAt = scroller.scrollTop;
      }),
      ...['wheel', 'keydown', 'touchmove', 'click'].map((type) =>
        listen(view, type, (event: KeyboardEvent) => {
          isByReader = type === 'keydown' ? !!directionOf(event) : type !== 'click';
        }),
      ),
    ),
  };
}
