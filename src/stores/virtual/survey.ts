import { clamp } from '../../dom/geometry.js';
import type { Layout } from './model/layout.js';
import type { Mark } from './model/marks.js';
import type { Spot } from './model/reach.js';
import { indexAt, remember, sizeBetween } from './model/sizes.js';
import type { Row, Spacer } from './model/spacers.js';
import type { Edges, Scene } from './scene.js';
import type { VirtualSeam } from './types.js';

/** Where the view is among the rows. */
export interface Survey {
  /** Every mounted row, in order. */
  marks: Mark[];
  /** The indexes of those in view. */
  shown: number[];
  /** The first row in view, or the one that would be if it were mounted. */
  first: Spot;
  /** The spacer that the view has jumped into, if no row shows. */
  landing?: Spacer;
}

/** Where a child counts as showing. */
export interface Extent extends Edges {
  /** How much of the list's length is its own. */
  size: number;
}

/** A row reaches to the next, which takes in margins and gaps. */
export function extentsOf(scene: Scene, seam: VirtualSeam): Extent[] {
  return (
    seam.lines?.extents(scene) ??
    scene.edges.map((own, place, edges) => {
      const end = edges[place + 1]?.start ?? own.end;
      return { start: own.start, end, size: end - own.start };
    })
  );
}

export function rememberSizes({ parts, sizes }: Layout, extents: Extent[]): void {
  parts.forEach((part, place) => {
    if (!part.skips) remember(sizes, part as Row, (extents[place] as Extent).size);
  });
}

export function firstInLine({ items }: Layout, index: number, seam: VirtualSeam): number {
  return seam.lines?.first(items, index) ?? index;
}

/** The view is as far through the skipped rows as it is through their spacer. */
function spotIn(spacer: Spacer, distance: number, { layout }: Scene, seam: VirtualSeam): Spot {
  const { index: from, skips, natural, size } = spacer;
  const depth = seam.unsqueeze?.(spacer, distance) ?? (distance * natural) / (size || 1);
  const index = firstInLine(layout, indexAt(layout.sizes, from, from + skips, depth), seam);
  return { index, start: distance - depth + sizeBetween(layout.sizes, from, index) };
}

export function surveyOf(scene: Scene, extents: Extent[], seam: VirtualSeam): Survey {
  const { layout, view, edges } = scene;
  const marks = layout.parts.flatMap(({ index, skips }, place) => {
    const { start, end } = extents[place] as Extent;
    return skips ? [] : { index, start, shows: end > view.start + 1 && start < view.end - 1 };
  });
  const inView = marks.filter(({ shows }) => shows);
  const shown = inView.map(({ index }) => index);
  if (inView[0]) return { marks, shown, first: inView[0] };

  const begun = edges.filter(({ start }) => start < view.start + 1);
  const place = view.start > 0 ? Math.max(begun.length - 1, 0) : 0;
  const part = layout.parts[place];
  const start = edges[place]?.start ?? 0;
  if (!part?.skips) return { marks, shown, first: { index: part?.index ?? 0, start } };
  const spot = spotIn(part, clamp(view.start - start, 0, part.size), scene, seam);
  return { marks, shown, first: { index: spot.index, start: start + spot.start }, landing: part };
}

/**
 * The row being read. The one that was, at `stays`, gives way to none that comes into view above it.
 * Nor does an empty one, or a blank view would work its way through all that follow.
 */
export function spotOf(
  { view, layout }: Scene,
  { marks, shown, first }: Survey,
  stays: number | undefined,
  isOwnDraw: boolean,
): Spot {
  const mark = marks.find(({ index }) => index === stays);
  if (!mark) return first;
  const isBlank = !shown.length;
  const isAtTop = Math.abs(mark.start - view.start) <= layout.sizes.estimate;
  return mark.shows || isOwnDraw || (isBlank && isAtTop) ? mark : first;
}
