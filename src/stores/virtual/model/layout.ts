import type { Growth } from '../../../dom/moves/lists.js';
import { growthOf, headOf, tailOf } from './growth.js';
import { type Items, type Known, knownAt } from './items.js';
import { indexAfter, keepsOrder, relocate, type Shifts, shiftsAround } from './relocate.js';
import { type Sizes, shiftSizes } from './sizes.js';
import {
  type Part,
  type Row,
  type Squeeze,
  spacersOn,
  stretch,
  sum,
  withSpacers,
} from './spacers.js';

/** Up to this many new items beside a mounted row are mounted with the change, to save a draw. */
const MOST_ADDED = 20;
/** A hidden list never trims its rows, so past this many none is added in that way. */
const CROWDED = 200;

/** What is drawn, and all that a list knows without looking at the page. */
export interface Layout {
  items: Items;
  sizes: Sizes;
  rows: Row[];
  parts: Part[];
  /** The index of the row being read. Spacers before it hold it still. */
  pivot: number;
  /** The items that tell news at either end from changes in between. */
  head: Known[];
  tail: Known[];
  /** Two items just inside the ends. If they shift alike, nothing has come or gone between them. */
  ends: Known[];
  /** Rises by how many items may be new near the ends, or by the length if any may be. */
  arrivals: number;
  /** What new items made of the layout before this one. */
  change?: Change;
}

export interface Change {
  old: Items;
  /** For the mounted rows and the items near both ends. */
  shifts: Shifts;
  growth?: Growth;
  /** Whether those items are all where they were, and the length is the same. */
  isEdit: boolean;
  /** Whether some of them have passed others, or too few are left to tell. */
  isReordered: boolean;
}

export function countUp(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, step) => from + step);
}

export function rowsAt(items: Items, indexes: number[]): Row[] {
  return knownAt(items, indexes).map((known) => ({ ...known, item: items.source.at(known.index) }));
}

export function emptyLayout(items: Items, estimate: number): Layout {
  const sizes = { estimate, measured: new Map(), origin: 0 };
  return { items, sizes, rows: [], parts: [], pivot: 0, head: [], tail: [], ends: [], arrivals: 0 };
}

/** The few new items that lie where the old layout had no spacer, and so may well be in view. */
function addedBeside(rows: Row[], { parts }: Layout, shifts: Shifts, length: number): number[] {
  const wasUnbroken = new Set<number>();
  let from: number | undefined = -1;
  for (const part of parts) {
    if (part.skips) from = undefined;
    else if (shifts.has(part.index)) {
      if (from !== undefined) wasUnbroken.add(from);
      from = indexAfter(shifts, part.index);
    }
  }
  if (from !== undefined) wasUnbroken.add(from);

  const stops = [-1, ...rows.map(({ index }) => index), length];
  return stops.flatMap((index, place) => {
    const next = stops[place + 1] ?? index;
    return wasUnbroken.has(index) && next - index <= MOST_ADDED ? countUp(index + 1, next) : [];
  });
}

export function byIndex(a: Known, b: Known): number {
  return a.index - b.index;
}

/** The layout for new items: rows and sizes follow their keys. It leaves the old one as it is. */
export function withItems(
  layout: Layout,
  items: Items,
  initialCount: number,
  squeeze?: Squeeze,
): Layout {
  const { items: old, head, tail } = layout;
  const known = [...layout.rows, ...tail, ...head, ...layout.ends];
  const shifts = relocate(known, old, items, (isMissing) => {
    const missing = layout.rows.filter(isMissing);
    return missing.length * 2 > layout.rows.length || missing.some(({ isKept }) => isKept);
  });
  const follow = <Each extends Known>(list: Each[]): Each[] =>
    list.flatMap((each) => {
      const index = indexAfter(shifts, each.index);
      return index === undefined ? [] : { ...each, index };
    });

  const survivors = follow(layout.rows).sort(byIndex);
  for (const row of survivors) {
    const item = items.source.at(row.index);
    row.isQuiet &&= item === row.item;
    row.item = item;
  }
  let added: number[] = [];
  if (!survivors.length) added = countUp(0, Math.min(initialCount, items.length));
  else if (survivors.length < CROWDED) added = addedBeside(survivors, layout, shifts, items.length);
  const rows = [...survivors, ...rowsAt(items, added)].sort(byIndex);

  const sizes = shiftSizes(layout.sizes, shifts, items);
  const parts = withSpacers(rows, items.length, sizes, squeeze);
  const pivot = layout.pivot + (shiftsAround(shifts, layout.pivot)[0] ?? 0);
  // Spacers change by just what came or went, so that an append moves nothing above it.
  for (const side of survivors.length ? (['before', 'after'] as const) : []) {
    const slackIn = (among: Part[], index: number): number =>
      sum(spacersOn(side, among, index).map(({ size, natural }) => size - natural));
    stretch(
      spacersOn(side, parts, pivot),
      slackIn(layout.parts, layout.pivot) - slackIn(parts, pivot),
    );
  }

  const total = items.length - old.length;
  const growth = growthOf(head, tail, shifts, total);
  const isSlide = new Set(shifts.values()).size === 1;
  const isReordered = shifts.size < 2 || !keepsOrder(shifts, [...shifts.keys()]);
  const [newHead = [], newTail = []] = isReordered ? [] : [head, tail].map(follow);
  return {
    items,
    sizes,
    rows,
    parts,
    pivot,
    head: newHead.length ? newHead : headOf(items),
    tail: newTail.length ? newTail : tailOf(items),
    ends: knownAt(items, [1, items.length - 2]),
    arrivals: layout.arrivals + 1 + (isSlide && growth ? sum(growth.map(Math.abs)) : items.length),
    change: {
      old,
      shifts,
      growth,
      isReordered,
      isEdit: !total && known.every(({ index }) => shifts.get(index) === 0),
    },
  };
}

/** The room that the parts on each side of the pivot should take. The pivot counts as after. */
export interface Room {
  before: number;
  after: number;
}

/** The layout with other rows mounted, in which the pivot and the end stay where they are if they can. */
export function withRows(
  layout: Layout,
  rows: Row[],
  pivot: number,
  room: Room,
  squeeze?: Squeeze,
): Layout {
  const { items, sizes } = layout;
  const parts = withSpacers(rows, items.length, sizes, squeeze);
  const spare = { ...room };
  for (const part of parts) {
    spare[part.index < pivot ? 'before' : 'after'] -= part.skips
      ? part.size
      : (sizes.measured.get((part as Row).key)?.size ?? sizes.estimate);
  }
  stretch(spacersOn('before', parts, pivot), spare.before);
  stretch(spacersOn('after', parts, pivot), spare.after);
  return { ...layout, rows, parts, pivot, change: undefined };
}
