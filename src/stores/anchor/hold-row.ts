import { type Anchor, anchorShifts, findAnchors } from '../../dom/anchors.js';
import { mayBeClamped } from '../../dom/clamps.js';
import { clamp, eventsOf, jumpTo, scrollRange } from '../../dom/geometry.js';
import { styleOf } from '../../dom/scrollers.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';

type Holder = [
  /** Makes up for what shifted since the last `settle`. Returns how far the reader scrolled down. */
  hold: (records: MutationRecord[], displaced?: boolean) => number,
  /** Takes note of the rows in view, after any scrolling of the caller's own. With `idle`, of none. */
  settle: (idle?: boolean) => void,
  stop: Stop,
];

/**
 * Holds the row being read still. The browser's own anchoring goes first, as it alone can leave a
 * smooth scroll running; the offset is written only for what that leaves over.
 */
export function holdRow(scroller: Element): Holder {
  const view = windowOf(scroller);
  let anchors: Anchor[] = [];
  let last = scroller.scrollTop;
  let lastTop = 0;
  let lastBottom = 0;
  /** What the last correction lost to pixel snapping. Carried over, so that errors never add up. */
  let owed = 0;
  let wasHidden: boolean;
  /** Set when the anchors must be found again. */
  let stale: unknown;
  /** In how many frames in a row the offset has moved, up to this one. */
  let frames = 0;
  /** Whether the last input was of a kind that scrolls. A click only asks the app to. */
  let byReader: boolean;
  /** Where the last scroll ended, in browsers that say so. */
  let ended: number;

  // An elastic overscroll reports offsets far beyond the ends, and rounding up to a pixel.
  const offsetIn = (top: number, bottom: number): number =>
    clamp(scroller.scrollTop, top - 1, bottom + 1);

  /** Whether a move that came with a shift has taken that shift into account. */
  const includes = (moved: number, shift: number): boolean =>
    // The browser anchors, but for offset 0. A script that jumps has aimed at the new layout.
    last && styleOf(scroller).overflowAnchor === 'auto'
      ? Math.abs(moved) * 2 > Math.min(Math.abs(shift), scroller.clientHeight)
      : !byReader && Math.abs(moved) * 2 > scroller.clientHeight;

  const correct = (wanted: number, top: number, bottom: number): void => {
    const held = clamp(wanted + owed, top, bottom);
    // No smooth scroll outlives a write.
    frames = 0;
    // Firefox keeps the fraction of an offset through every write but one to an end.
    if (held === last && held !== scroller.scrollTop) jumpTo(scroller, top);
    if (Math.abs(held - scroller.scrollTop) >= 0.5) jumpTo(scroller, held);
    // WebKit drops the fraction instead of rounding it.
    if (Math.abs(held - scroller.scrollTop) > 0.5 && scroller.scrollTop === Math.trunc(held))
      jumpTo(scroller, Math.round(held));
    // At an end the difference is the rounding of that end.
    owed = held > top && held < bottom ? clamp(held - scroller.scrollTop, -2, 2) : 0;
  };

  const hold: Holder[0] = (records, displaced) => {
    const [top, bottom] = scrollRange(scroller);
    const offset = offsetIn(top, bottom);
    // After wheel input, WebKitGTK leaves the offset beyond the end of content that has shrunk.
    if (bottom - top < lastBottom - lastTop && scroller.scrollTop !== offset)
      jumpTo(scroller, offset);

    const added = records.flatMap((record) => [...record.addedNodes]);
    const shifts = anchorShifts(scroller, anchors, added, last - lastTop < scroller.clientHeight);
    const [shift = 0] = shifts;
    const undo =
      displaced ||
      wasHidden ||
      // Moving a scroller in the DOM resets its offset.
      (!offset && added.some((node) => node.contains(scroller))) ||
      (!frames &&
        Math.abs(offset) < Math.abs(last) &&
        mayBeClamped(records, bottom - top - Math.abs(offset)));
    // An offset that went with some row, or was pulled in to an end, is the browser's doing. It
    // went twice as far if the app made up for the shift as well.
    const byBrowser = [0, shift * 2, ...shifts].some((each) => {
      const reachable = clamp(last + each, top, bottom);
      // With a change, a move of less than a pixel is no reader's either.
      return (
        (reachable !== last || (records[0] && offset % 1 !== last % 1)) &&
        Math.abs(reachable - offset) <= 1
      );
    });
    const moved = undo || byBrowser ? 0 : offset - last;
    // A write would end a script's smooth scroll, which ends at the top at the latest.
    // A jump ends in its first frame. Without `scrollend` it takes a second to tell them apart.
    const isScripted = frames > (Math.abs(ended - last) > 1 ? 0 : 1) && !byReader && offset > top;

    stale = records[0] || shifts[0] !== 0;
    if (moved) {
      owed = 0;
      const count = ++frames;
      // The first callback still belongs to the frame of the scroll event.
      view.requestAnimationFrame(() =>
        view.requestAnimationFrame(() => {
          if (frames === count) frames = 0;
        }),
      );
      if (includes(moved, shift)) return moved - shift;
    }
    if (undo || ((shift || byBrowser) && !isScripted)) correct(last + moved + shift, top, bottom);
    return moved;
  };

  const settle = (idle?: boolean): void => {
    wasHidden = !scroller.clientHeight;
    if (wasHidden) return;
    [lastTop, lastBottom] = scrollRange(scroller);
    const offset = offsetIn(lastTop, lastBottom);
    // A change comes once as a mutation and again as a resize, when there is nothing new to find.
    if (idle || lastTop === lastBottom) anchors = [];
    else if (stale || offset !== last) anchors = findAnchors(scroller);
    last = offset;
  };

  return [
    hold,
    settle,
    stopAll(
      listen(eventsOf(scroller), 'scrollend', () => {
        ended = scroller.scrollTop;
      }),
      ...['wheel', 'keydown', 'touchmove', 'click'].map((type) =>
        listen(view, type, () => {
          byReader = type !== 'click';
        }),
      ),
    ),
  ];
}
