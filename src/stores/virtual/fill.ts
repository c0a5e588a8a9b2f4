import { byIndex, type Layout, rowsAt, withRows } from './model/layout.js';
import { indexesAround, type Spot } from './model/reach.js';
import type { Row } from './model/spacers.js';
import type { Scene } from './scene.js';
import type { VirtualSeam } from './types.js';

/** A draw goes this much further than it must, at most, so that most frames need none. */
const AHEAD = 300;

/** After a jump the next move may well be another, so only so much is drawn as covers wrong estimates. */
const AHEAD_OF_JUMP = 60;

/** The indexes of the rows in view and within the overscan, or for a draw somewhat further. */
export function indexesInReach(
  { layout, view, inset }: Scene,
  { overscan }: VirtualSeam,
  spot: Spot,
  draw?: 'scroll' | 'jump',
): number[] {
  const ahead = Math.min(overscan * 1.5, draw === 'jump' ? AHEAD_OF_JUMP : AHEAD);
  const reach = overscan + (draw ? ahead : 0);
  return indexesAround(layout, spot, view.start - inset - reach, view.end + reach);
}

/** The row with the focus, and its neighbours, which are where Tab goes next. */
export function focusedRows({ list, layout, children }: Scene): number[] {
  const focused = (list.getRootNode() as Document).activeElement;
  const part = layout.parts[children.findIndex((child) => child.contains(focused))];
  return part ? [part.index - 1, part.index, part.index + 1] : [];
}

/** The layout with these rows. Those that `isNews` denies are kept from a live region's readers. */
export function mount(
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
  return withRows(layout, rows.sort(byIndex), spot.index, room, seam.squeeze);
}
