import { type Anchor, anchorShift, findAnchors } from '../../dom/anchors.js';
import { clamp, eventsOf, jumpTo, rectOf, scrollRange, viewOf } from '../../dom/geometry.js';
import { watchContent } from '../../dom/watch-content.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkScroller } from '../checks/misuse.js';

/** Runs after the position was held, and may scroll. `moved` is how far the reader scrolled down. */
type Steer = (moved: number, records: MutationRecord[]) => void;

/** Runs instead of a pass while the scroller is hidden. `reading` is the row last at its top. */
type WhileHidden = (records: MutationRecord[], reading?: Node) => void;

/** Room for the margins and padding around a row, in pixels. */
const ROW_SPACING = 24;

/**
 * Holds the row being read still through every change to a scroller, and tells the reader's
 * scrolling apart from the browser's. The offset is written only when content has shifted, so a
 * fling over unchanging content is left alone. `settled` ends each pass and may run app code.
 */
export function keepPosition(
  scroller: HTMLElement,
  steer?: Steer,
  settled?: () => void,
  whileHidden?: WhileHidden,
): [sync: () => void, stop: Stop] {
  const { style } = scroller;
  const nativeAnchoring = style.overflowAnchor;
  let anchors: Anchor[] = [];
  let last = scroller.scrollTop;
  let lastTop = 0;
  let lastSpan = 0;
  /** What the last correction lost to pixel snapping. Carried over, so that errors never add up. */
  let owed = 0;
  /** Set when the offset may have changed without the reader. */
  let displaced = false;

  const sync = (records: MutationRecord[] = []): void => {
    if (!scroller.clientHeight) {
      displaced = true;
      return whileHidden?.(records, anchors[0]?.[0]);
    }
    // Native anchoring is missing in some engines and at offset 0, so it cannot share the work.
    // Set on every pass, as a framework that rewrites `style` drops it.
    if (style.overflowAnchor !== 'none') style.overflowAnchor = 'none';

    const [top, bottom] = scrollRange(scroller);
    // An elastic overscroll reports offsets far beyond the ends, and rounding up to a pixel.
    const readOffset = (): number => clamp(scroller.scrollTop, top - 1, bottom + 1);
    const offset = readOffset();
    // After wheel input, WebKitGTK leaves the offset beyond the end of content that has shrunk.
    if (bottom - top < lastSpan && scroller.scrollTop !== offset) jumpTo(scroller, offset);
    const added = records.flatMap((record) => [...record.addedNodes]);
    const found = anchorShift(scroller, anchors, added, last - lastTop < scroller.clientHeight);
    const shift = found ?? 0;
    const reachable = clamp(last, top, bottom);
    let moved = offset - reachable;

    // The ends are rounded, so an offset that the browser pulled in can miss them by a pixel.
    const pulledIn = reachable !== last && Math.abs(moved) <= 1;
    const alreadyHeld = shift && Math.abs(offset - last - shift) < 1;
    // A layout between taking rows out and putting others in leaves the view ending at the gap.
    const clampedMeanwhile =
      moved < 0 &&
      !shift &&
      records.some((record) => record.removedNodes.length) &&
      ((found === undefined && offset <= top) ||
        added.some((node) => Math.abs(rectOf(node).top - viewOf(scroller).bottom) < ROW_SPACING));
    const undo = displaced || clampedMeanwhile;
    if (undo || alreadyHeld || pulledIn) moved = 0;
    displaced = false;

    if (moved) owed = 0;
    const held = clamp(last + moved + shift + owed, top, bottom);
    if ((shift || undo) && !alreadyHeld) {
      if (Math.abs(held - offset) >= 0.5) jumpTo(scroller, held);
      // WebKit drops the fraction instead of rounding it.
      if (scroller.scrollTop === Math.trunc(held) && Math.abs(held % 1) > 0.5)
        jumpTo(scroller, Math.round(held));
      // At an end the difference is the rounding of that end.
      owed = held > top && held < bottom ? clamp(held - scroller.scrollTop, -2, 2) : 0;
    }

    steer?.(moved, records);
    const now = readOffset();
    // A change comes once as a mutation and again as a resize, when there is nothing new to find.
    if (records[0] || found !== 0 || now !== last || bottom - top !== lastSpan)
      anchors = top < bottom ? findAnchors(scroller) : [];
    last = now;
    lastTop = top;
    lastSpan = bottom - top;
    settled?.();
  };

  checkScroller(scroller);
  return [
    sync,
    stopAll(
      watchContent(scroller, sync),
      // Its own writes come back as events, with nothing new in them.
      listen(eventsOf(scroller), 'scroll', () => scroller.scrollTop === last || sync()),
      // A text area that sizes itself collapses for a moment, which stretches the scroller beside
      // it and pulls the offset back.
      listen(window, 'input', (event) => {
        displaced ||= (event.composedPath()[0] as Element).tagName === 'TEXTAREA';
        sync();
      }),
      () => {
        style.overflowAnchor = nativeAnchoring ?? '';
      },
    ),
  ];
}
