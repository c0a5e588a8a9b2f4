import { type Anchor, anchorAt, findAnchors, shiftsOf, shiftToHold } from '../../dom/anchors.js';
import { clamp, eventsOf, jumpTo, scrollRange } from '../../dom/geometry.js';
import { extentOf, wasClamped } from '../../dom/moves/clamps.js';
import { correct } from '../../dom/moves/correct.js';
import { holds, owedBy, settledTopOf } from '../../dom/moves/held.js';
import { MOVED } from '../../dom/moves/move-to.js';
import { deliveryFor } from '../../dom/moves/regrowth.js';
import { whoMoved } from '../../dom/moves/who-moved.js';
import { styleOf } from '../../dom/scrollers.js';
import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { watchScrolling } from './scrolling.js';

interface Holder {
  /**
   * Makes up for what shifted since the last `settle`. Returns how far the reader or the app scrolled
   * down. `isClamped` is for a caller that has weighed the evidence already.
   */
  hold(records: MutationRecord[], isClamped?: boolean): number;
  /** Takes note of the rows in view, after any scrolling of the caller's own. With `idle`, of none. */
  settle(idle?: boolean): void;
  stop: Stop;
}

/** Firefox alone goes with a row that only slides. By less than a pixel, no measure tells that from a shift. */
function anchorsByTransforms(scroller: Element): boolean {
  return 'mozInnerScreenX' in windowOf(scroller);
}

/**
 * Holds the row being read still. The browser's own anchoring goes first, as it alone can leave a
 * smooth scroll running; the offset is written only for what that leaves over.
 * `sync` has the caller run `hold` and `settle`, for events that only the holder hears.
 */
export function holdRow(scroller: Element, sync: (records: MutationRecord[]) => void): Holder {
  const scrolling = watchScrolling(scroller);
  let lastExtent = extentOf(scroller);
  const offsetNow = (): number => settledTopOf(scroller);
  const correctTo = (offset: number): void => correct(scroller, offset - owedBy(scroller));
  const isInGesture = (): boolean => !!holds.get(scroller)?.isMoving();
  let anchors: Anchor[] = [];
  let mustFindAnchors = true;
  /** The row that was held when others arrived above it. It stays the one until the reader moves. */
  let reading: Node | undefined;
  let last = { offset: offsetNow(), top: 0, bottom: 0 };
  /** What the last correction lost to pixel snapping. Carried over, so that errors never add up. */
  let owed = 0;
  let wasHidden = false;
  /** Set by a move of ours, which has aimed at the layout as it now is. */
  let isCommanded = false;

  const measure = (): typeof last => {
    const [top, bottom] = holds.get(scroller)?.range() ?? scrollRange(scroller);
    // An elastic overscroll reports offsets far beyond the ends, and rounding up to a pixel.
    return { offset: clamp(offsetNow(), top - 1, bottom + 1), top, bottom };
  };

  /** It does not at offset 0. */
  const browserAnchors = (): boolean =>
    !!last.offset && styleOf(scroller).overflowAnchor === 'auto';

  /** Whether a move that came with a shift has taken that shift into account. */
  const includes = (moved: number, shift: number): boolean => {
    const view = scroller.clientHeight;
    if (browserAnchors()) return Math.abs(moved) > Math.min(Math.abs(shift), view) / 2;
    // A script that jumps has aimed at the new layout.
    return Math.abs(moved) > (scrolling.isByReader() ? view * 2 : view / 2);
  };

  const write = (held: number): void => {
    scrolling.noteWrite();
    // Firefox keeps the fraction of an offset through every write but one to an end.
    if (held === last.offset && held !== offsetNow()) correctTo(0);
    if (Math.abs(held - offsetNow()) >= 0.5) correctTo(held);
    // WebKit drops the fraction instead of rounding it.
    if (Math.abs(held - offsetNow()) > 0.5 && offsetNow() === Math.trunc(held))
      correctTo(Math.round(held));
  };

  /** With `mayBeRough`, less than a pixel is left owed. */
  const holdAt = (wanted: number, top: number, bottom: number, mayBeRough: boolean): void => {
    const held = clamp(wanted + owed, top, bottom);
    if (!mayBeRough || Math.abs(held - offsetNow()) >= 1) write(held);
    // At an end the difference is the rounding of that end.
    owed = held > top && held < bottom ? clamp(held - offsetNow(), -2, 2) : 0;
  };

  const hold: Holder['hold'] = (records, isClamped) => {
    const { offset, top, bottom } = measure();
    const moved = offset - last.offset;
    mustFindAnchors = true;
    if (isCommanded) {
      reading = undefined;
      owed = 0;
      return moved;
    }
    // After wheel input, WebKitGTK leaves the offset beyond the end of content that has shrunk.
    if (bottom - top < last.bottom - last.top && offsetNow() !== offset)
      jumpTo(scroller, offset - owedBy(scroller));

    const added = records.flatMap((record) => [...record.addedNodes]);
    const shifts = shiftsOf(scroller, anchors, added);
    const held = shiftToHold(shifts, added, last.offset - last.top < scroller.clientHeight);
    const shift = held?.distance ?? 0;
    // A change comes once as a mutation and again as a resize, when there is nothing new to find.
    mustFindAnchors = !!records[0] || !held || shifts.some((each) => each.distance);

    const wasPulledIn =
      !holds.get(scroller)?.isBouncing() &&
      (isClamped ?? wasClamped(scroller, lastExtent, records));
    // It goes with a row, twice as far if the app made up for the shift too, and stays in range.
    const reachable = [0, shift * 2, ...shifts.flatMap((each) => [each.distance, each.shown])].map(
      (each) => clamp(last.offset + each, top, bottom) - last.offset,
    );
    const wentWithRow = whoMoved({ moved, shifts: reachable }) === 'browser';
    const wasRounded = !!records[0] && Math.abs(moved) <= 1 && offset % 1 !== last.offset % 1;

    // With the rows in view gone there is no place to go back to, and the app may have left it.
    const isOtherContent = !!anchors[0] && !shifts.some((each) => each.isInView);
    if (wasPulledIn && isOtherContent && !offset) return 0;

    const isBrowsers = wasHidden || wasPulledIn || wentWithRow || wasRounded;
    const step = isBrowsers ? 0 : moved;
    // A write would end a script's smooth scroll, which ends at the top at the latest.
    const mayWrite =
      wasHidden || offset <= top || isInGesture() || !scrolling.isScripted(last.offset);
    if (step) {
      reading = undefined;
      owed = 0;
      scrolling.noteMove();
      if (includes(step, shift)) return step - shift;
    } else if (shift && added[0] && held?.isInView) reading = held.node;
    const wentWithSlide = !!moved && !shift && anchorsByTransforms(scroller);
    // The browser's anchoring rounds. A write for that could end a smooth scroll that has yet to show.
    const mayBeRough = !wasPulledIn && !wentWithSlide && browserAnchors();
    if ((shift || isBrowsers) && mayWrite)
      holdAt(last.offset + step + shift, top, bottom, mayBeRough);
    return step;
  };

  const find = (): Anchor[] => {
    const found = findAnchors(scroller);
    const [first, second] = found;
    const kept = reading?.isConnected && anchorAt(reading, scroller);
    const isJustBelowTop =
      kept && first && second && kept.exactTop > first.exactTop && kept.exactTop <= second.exactTop;
    if (isJustBelowTop) found[0] = { ...kept, isInView: true };
    return found;
  };

  const settle: Holder['settle'] = (mayIdle) => {
    // During a gesture the caller does not scroll, so the rows must be held.
    const idle = mayIdle && !isInGesture();
    isCommanded = false;
    wasHidden = !scroller.clientHeight;
    if (wasHidden) return;
    const now = measure();
    if (idle) reading = undefined;
    if (idle || now.top === now.bottom) anchors = [];
    else if (mustFindAnchors || now.offset !== last.offset) anchors = find();
    last = now;
    lastExtent = extentOf(scroller);
  };

  return {
    hold,
    settle,
    stop: stopAll(
      scrolling.stop,
      // Captured, to be known before the caller answers the same event.
      listen(
        eventsOf(scroller),
        MOVED,
        ({ target }) => {
          isCommanded ||= target === eventsOf(scroller);
        },
        true,
      ),
      // A text area that sizes itself in a shadow root pulls the offset in, and no observer sees it.
      listen(windowOf(scroller), 'input', (event) => {
        const field = event.composedPath()[0] as Element;
        if (field !== event.target && field.tagName === 'TEXTAREA') sync(deliveryFor(field));
      }),
    ),
  };
}
