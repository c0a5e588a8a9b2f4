import { eventsOf } from '../../../dom/geometry.js';
import { listen } from '../../../pool/events.js';
import type { Extra } from '../../lifecycle/extra.js';
import { letGo } from '../seam.js';
import { addStepsAt, READER } from '../steps.js';
import type { FollowOptions, FollowSeam } from '../types.js';

/** Stops following for a reader who selects text or opens a section. */
export const pauseForReader: Extra<FollowSeam, FollowOptions> = {
  extend(seam, options) {
    addStepsAt(seam, READER, (scroller) => {
      /** A selection made before following began is no reason to leave again. */
      let oldText = '';
      let height: number;
      /** Set from the opening of a section until the content next changes. */
      let isOpening = false;
      return {
        prepare(records) {
          // Chromium keeps a shadow root's selection on that root.
          const selection =
            (scroller.getRootNode() as Document).getSelection?.() ??
            scroller.ownerDocument.getSelection();
          const text = scroller.contains(selection?.anchorNode ?? null) ? `${selection}` : '';
          if (!seam.following.peek() || seam.jump) oldText = text;
          if (text && text !== oldText && scroller.scrollHeight !== height) letGo(seam);
          height = scroller.scrollHeight;
          if (!isOpening || !records[0]) return;
          isOpening = false;
          // A chat that still fits its view has no end to be away from.
          if (height <= scroller.clientHeight) seam.follows = !options.disabled;
        },
        // Captured, to see a section's state before its own handler changes it.
        stop: listen(
          eventsOf(scroller),
          'click',
          (event) => {
            // A combobox or a menu button has `aria-expanded` too, but opens a popup.
            const taker = (event.composedPath() as Element[]).find(
              (box) =>
                box === scroller ||
                box.matches?.(
                  'details:not([open])>summary,[aria-expanded=false]:not([aria-haspopup],[role=combobox])',
                ),
            );
            if (!taker || taker === scroller) return;
            isOpening = seam.follows;
            letGo(seam);
            seam.sync();
          },
          true,
        ),
      };
    });
  },
};
