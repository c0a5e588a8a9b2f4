import type { Growth } from '../../dom/moves/lists.js';
import { byIndex, type Layout, rowsAt, withRows } from './model/layout.js';
import { indexesAround, type Spot } from './model/reach.js';
import type { Row, Side } from './model/spacers.js';
import type { Scene } from './scene.js';
import { firstInLine, type Survey } from './survey.js';
import type { VirtualSeam } from './types.js';

/** A draw goes this much further than it must, at most, so that most frames need none. */
const AHEAD = 700;
/** Nor further than so many times the overscan, so that a small overscan keeps the list small. */
const AHEAD_PER_OVERSCAN = 3.5;
/** The side that the view is moving to gets half of that distance, and this share more. */
const LEAN = 0.35;
/** After a jump the next move may well be another, so only so much is drawn as covers wrong estimates. */
const AROUND_JUMP = 60;
/** Rows that came with new items are trimmed once there are this many. */
const MOST_SPARE = 10;

/** How far beyond the overscan to go on each side, in pixels. */
type Further = Record<Side, number>;

/** The indexes of the rows in view and within the overscan. */
function indexesInReach(
  { layout, view, inset }: Scene,
  seam: VirtualSeam,
  spot: Spot,
  { before, after }: Further = { before: 0, after: 0 },
): number[] {
  const line = { index: firstInLine(layout, spot.index, seam), start: spot.start };
  const from = view.start - inset - seam.overscan - before;
  return indexesAround(layout, line, from, view.end + seam.overscan + after);
}

/** `travel` is by how many items the view has moved since the last draw. */
function furtherFor(isJump: boolean, travel: number, overscan: number): Further {
  const ahead = Math.min(overscan * AHEAD_PER_OVERSCAN, isJump ? 2 * AROUND_JUMP : AHEAD);
  const shareAfter = isJump ? 0.5 : 0.5 + LEAN * Math.sign(travel);
  return { before: ahead * (1 - shareAfter), after: ahead * shareAfter };
}

/** The layout with these rows. Those that `isNews` denies are kept from a live region's readers. */
function mount(
  { list, layout, edges }: Scene,
  seam: VirtualSeam,
  spot: Spot,
  indexes: Set<number>,
  isNews: (index: number) => boolean,
): Layout {
  const isLive = !!list.closest('[role=log],[aria-live]');
  const mounted = new Map(layout.rows.map((row) => [row.index, row]));
  const rows = [...indexes].map(
    (index): Row =>
      mounted.get(index) ?? {
        ...(rowsAt(layout.items, [index])[0] as Row),
        isQuiet: isLive && !isNews(index),
      },
  );
  const room = {
    before: spot.start - (edges[0]?.start ?? 0),
    after: (edges.at(-1)?.end ?? 0) - spot.start,
  };
  const pivot = firstInLine(layout, spot.index, seam);
  return withRows(layout, rows.sort(byIndex), pivot, room, seam.squeeze);
}

/** What a pass has found out, and the rows that it must keep. */
export interface Findings {
  scene: Scene;
  survey: Survey;
  /** The row being read. */
  spot: Spot;
  kept: Set<number>;
  /** Whether a row that must be mounted is not. */
  lacks: boolean;
}

export function lacksRows(scene: Scene, seam: VirtualSeam, spot: Spot, kept: Set<number>): boolean {
  const { rows, items } = scene.layout;
  const mounted = new Set(rows.map(({ index }) => index));
  const needed = [...kept, ...indexesInReach(scene, seam, spot)];
  // A line that is mounted in part puts all after it in the wrong columns, needed or not.
  const lines = seam.lines?.whole(items, [...needed, ...mounted]) ?? needed;
  return lines.some((index) => !mounted.has(index));
}

/** Gives the layout to draw next, if rows are missing or many are spare. `news` has just arrived. */
export type Filler = (findings: Findings, news?: Growth) => Layout | undefined;

export function createFiller(seam: VirtualSeam): Filler {
  /** How many rows were last wanted, and how many of them were kept. */
  let wantedRows = 0;
  let keptRows = 0;
  /** The index of the row that was being read then. */
  let drawnAt = 0;

  return ({ scene, survey, spot, kept, lacks }, [before, after] = [0, 0]) => {
    const { rows, items } = scene.layout;
    const mayHaveSpare = rows.length > wantedRows + MOST_SPARE || kept.size < keptRows;
    keptRows = kept.size;
    if (!lacks && !mayHaveSpare) return;

    // The row that a move has gone to may be the only one that shows.
    const isJump = lacks && survey.shown.length < 2;
    const further = furtherFor(isJump, spot.index - drawnAt, seam.overscan);
    drawnAt = spot.index;
    const needed = [...kept, ...indexesInReach(scene, seam, spot, further)];
    const wanted = new Set(seam.lines?.whole(items, needed) ?? needed);
    wantedRows = wanted.size;
    if (!lacks && wanted.size >= rows.length) return;
    return mount(
      scene,
      seam,
      spot,
      wanted,
      (index) => index < before || index >= items.length - after,
    );
  };
}
