import { clamp } from '../../dom/geometry.js';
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

/** A child reaches to the next, which takes in margins and gaps. */
function extentOf({ edges }: Scene, place: number): Edges {
  const { start, end } = edges[place] as Edges;
  return { start, end: edges[place + 1]?.start ?? end };
}

export function rememberSizes(scene: Scene): void {
  scene.layout.parts.forEach((part, place) => {
    const { start, end } = extentOf(scene, place);
    if (!part.skips) remember(scene.layout.sizes, part as Row, end - start);
  });
}

/** The view is as far through the skipped rows as it is through their spacer. */
function spotIn(spacer: Spacer, distance: number, { layout }: Scene, seam: VirtualSeam): Spot {
  const { index: from, skips, natural, size } = spacer;
  const depth = seam.unsqueeze?.(spacer, distance) ?? (distance * natural) / (size || 1);
  const index = indexAt(layout.sizes, from, from + skips, depth);
  return { index, start: distance - depth + sizeBetween(layout.sizes, from, index) };
}

export function surveyOf(scene: Scene, seam: VirtualSeam): Survey {
  const { layout, view, edges } = scene;
  const marks = layout.parts.flatMap(({ index, skips }, place) => {
    const { start, end } = extentOf(scene, place);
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
