import { whoMoved } from '../../dom/moves/who-moved.js';
import { type Corrected, correctOffset } from './corrections.js';
import { sizeSpacers } from './draw.js';
import { END, type Mark } from './model/marks.js';
import type { Spot } from './model/reach.js';
import { spacersOn, stretch } from './model/spacers.js';
import { measure, placeOf, type Scene } from './scene.js';
import { pathOf } from './scroller.js';
import type { Survey } from './survey.js';
import type { VirtualSeam } from './types.js';

/** A view this far into the list that lands in the last spacer is taken to be on its way to the end. */
const FAR_IN = 5000;

/** How things stood at the end of a pass. */
export interface Bearings {
  scroller: Element;
  offset: number;
  corrected: Corrected;
  /** Where the view started in the list. Negative while what precedes the list shows. */
  viewStart: number;
  length: number;
  isAtEnd: boolean;
  /** What to hold still, best first. */
  marks: Mark[];
  /** What rounding took from the last correction. It is carried over, so that errors never add up. */
  owed: number;
}

/** Whether rows are about to be drawn around the one being read, and then whether for a move. */
export type NextDraw = 'none' | 'in place' | 'after a move';

/** `spot` is the row being read. */
export function takeBearings(
  scene: Scene,
  { marks, landing }: Survey,
  spot: Spot,
  nextDraw: NextDraw,
  owed: number,
): Bearings {
  const { scroller, offset, corrected, view, length, isAtEnd, layout } = scene;
  const isAtStart = view.start <= 0;
  const isPast = !isAtStart && view.start > length - 1;
  const nearsEnd = landing === layout.parts.at(-1) && view.start > FAR_IN;
  const outside = marks.filter(({ shows }) => !shows);

  let held: Mark[] = [
    { ...spot, shows: !landing },
    ...marks.filter(({ shows, index }) => shows && index !== spot.index),
    // If all in view are deleted, the rows below close the gap.
    ...outside.filter(({ index }) => index < spot.index).reverse(),
    ...outside.filter(({ index }) => index > spot.index),
  ];
  // A scroll to either end must arrive there, however much the rows differ from the estimate.
  if (nextDraw !== 'none' && isAtStart) held = [];
  else if (isPast || (nextDraw === 'after a move' && (isAtEnd || nearsEnd)))
    held = [{ index: END, start: length }];

  return {
    scroller,
    offset,
    corrected,
    viewStart: view.start,
    length,
    isAtEnd,
    marks: held,
    owed,
  };
}

/** Bearings hold in a box that has just begun to scroll inside the last scroller, and in no other. */
function carryOver(
  last: Bearings,
  { scroller, offset, corrected, view }: Scene,
): Bearings | undefined {
  if (last.scroller === scroller) return last;
  if (!pathOf(scroller).includes(last.scroller)) return;
  const wasReading = last.viewStart > 0 && last.marks[0]?.index !== END;
  const viewStart = wasReading ? last.viewStart : view.start;
  return { ...last, scroller, offset, corrected, viewStart, isAtEnd: false };
}

/** Offsets and their sums have fractions, which do not subtract to just nothing. */
function difference(now: number, before: number): number {
  return Math.abs(now - before) < 0.01 ? 0 : now - before;
}

/** How far the offset has moved, but for corrections. */
function movedSince(last: Bearings, scene: Scene): number {
  const uncorrected = ({ offset, corrected }: Bearings | Scene): number =>
    offset - corrected.byLists - corrected.byFeatures;
  return difference(uncorrected(scene), uncorrected(last));
}

/** How far a mark has moved within the list. */
function shiftOf(mark: Mark | undefined, scene: Scene): number {
  if (!mark) return 0;
  const start = mark.index === END ? scene.length : scene.edges[placeOf(scene, mark.index)]?.start;
  return (start ?? mark.start) - mark.start;
}

/**
 * After a draw of the list's own, has a spacer take up what the new rows differ from their estimates
 * by. Writing the offset instead would end a fling or a smooth scroll.
 */
function absorb(scene: Scene, last: Bearings, seam: VirtualSeam): Scene {
  const { parts, pivot } = scene.layout;
  const shift = shiftOf(last.marks[0], scene);
  if (Math.abs(shift) < 0.1 || !stretch(spacersOn('before', parts, pivot), -shift)) return scene;
  sizeSpacers(scene, seam);
  return measure(scene, seam);
}

/** Why a pass runs. After `'absorbed'`, only the browser's anchoring can have moved the offset. */
type Cause = 'change' | 'own draw' | 'absorbed';

interface Verdict {
  /** The offset that keeps what is being read still. */
  offset: number;
  /** Whether the reader or the app has moved the view, so that another row may be the one to hold. */
  isMoved: boolean;
}

/** The cards that the browser may have held. They part ways as lines reflow, and it picks its own. */
function anchorsOf({ marks }: Bearings, { list }: Scene, seam: VirtualSeam): Mark[] {
  const mayPickAnother = seam.lines && list.style.overflowAnchor !== 'none';
  return mayPickAnother ? marks.filter(({ shows }) => shows) : [];
}

function judge(scene: Scene, last: Bearings, cause: Cause, seam: VirtualSeam): Verdict {
  const { offset, span, view, corrected } = scene;
  const size = view.end - view.start;
  const moved = movedSince(last, scene);
  const inner = shiftOf(last.marks[0], scene);
  const outer = last.marks.length ? offset - last.offset - (view.start - last.viewStart) : 0;
  const shift = inner + outer;
  const isMadeUp = offset !== last.offset && Math.abs(offset - last.offset - shift) < 1;
  if (isMadeUp) return { offset, isMoved: false };

  const sign = Math.min(offset, last.offset) < 0 ? -1 : 1;
  const gap = span - Math.abs(offset);
  const others = anchorsOf(last, scene, seam).map((mark) => shiftOf(mark, scene) + outer);
  // The browser's anchor may be no row, and then it makes up only for what precedes the list.
  const shifts = [shift, outer, ...others].map((each) => each * sign);
  const mover = whoMoved({ moved: moved * sign, gap, shifts });
  const isMoved = mover === 'someone' && cause !== 'absorbed';
  // Whoever jumps far, or to an end, has aimed at the new layout.
  const isJump = isMoved && cause === 'change' && (Math.abs(moved) > size || !offset || gap < 1);
  const byOtherList = difference(corrected.byLists, last.corrected.byLists);
  // A feature knows best which row to hold, and a list whose rows show knows better than one whose do not.
  const isAnswered =
    difference(corrected.byFeatures, last.corrected.byFeatures) !== 0 ||
    (byOtherList !== 0 && !last.marks[0]?.shows);
  if (isJump || isAnswered) return { offset, isMoved };

  const onlyPeeksIn = -last.viewStart >= size / 2;
  // What precedes the list and shows is being read too, so it may push the list along.
  const isPushed = last.viewStart <= 0 && Math.abs(inner) < 1;
  // Going up from the end would be taken for the reader leaving it.
  const leavesEnd = last.isAtEnd && shift < 0;
  const due = onlyPeeksIn || isPushed || leavesEnd ? byOtherList : shift + last.owed;
  return { offset: last.offset + (isMoved ? moved : 0) + due, isMoved };
}

export interface Held {
  /** As it is after any correction. */
  scene: Scene;
  owed: number;
  /** The index of the row being read, unless the view has moved. */
  stays?: number;
}

/** Keeps what is being read still, through whatever has changed since the bearings were taken. */
export function hold(
  measured: Scene,
  bearings: Bearings | undefined,
  isOwnDraw: boolean,
  seam: VirtualSeam,
): Held {
  const last = bearings && carryOver(bearings, measured);
  if (!last) return { scene: measured, owed: 0 };
  const isUntouched =
    !movedSince(last, measured) &&
    !difference(measured.corrected.byFeatures, last.corrected.byFeatures);
  let cause: Cause = 'change';
  if (isOwnDraw) cause = isUntouched ? 'absorbed' : 'own draw';
  let scene = cause === 'absorbed' ? absorb(measured, last, seam) : measured;

  const { offset, isMoved } = judge(scene, last, cause, seam);
  const miss = offset - scene.offset;
  // WebKit drops the fraction of an offset, and writing it again would gain nothing.
  if (Math.abs(miss) > 0.5 && difference(miss, last.owed)) {
    correctOffset(scene.scroller, seam, offset);
    scene = measure(scene, seam);
  }
  const owed = offset - scene.offset;
  return {
    scene,
    owed: Math.abs(owed) < 1 ? owed : 0,
    stays: isMoved ? undefined : last.marks[0]?.index,
  };
}
