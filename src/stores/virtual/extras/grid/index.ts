import { styleOf } from '../../../../dom/scrollers.js';
import { observeChanges } from '../../../../pool/changes.js';
import { checkGrid } from '../../../checks/virtual.js';
import { sizeSpacers } from '../../draw.js';
import { withSpacers } from '../../model/spacers.js';
import type { Drawing } from '../../scene.js';
import type { VirtualExtra } from '../../types.js';
import { firstInLine, wholeLines } from './lines.js';
import { createSpacerTracks } from './spacer-tracks.js';
import { countColumns, extentsInLines } from './tracks.js';

/** Lets the CSS grid of a virtual list's element decide how many items share a line. */
export const grid: VirtualExtra = {
  extend(seam) {
    /** Not known until the list has been laid out, and so never on a server. */
    let known: { columns: number; lineEstimate: number } | undefined;
    /** Whether the spacers are still sized for other columns. */
    let areSpacersStale = false;
    const columns = (): number => known?.columns ?? 1;
    const spacerTracks = createSpacerTracks(seam);

    /**
     * Without the columns a spacer's size cannot be told. It keeps what follows out of sight, in so many
     * lines that none is the tallest.
     */
    const unknownSize = (span: string, most: string): object =>
      seam.horizontal ? { gridColumn: span, maxWidth: most } : { gridRow: span, maxHeight: most };

    /** The list counts in items, so each gets its share of a line. */
    const takeColumns = ({ list, layout: { sizes } }: Drawing, count: number): void => {
      known = { columns: count, lineEstimate: known?.lineEstimate ?? sizes.estimate };
      const gap = parseFloat(styleOf(list)[seam.horizontal ? 'columnGap' : 'rowGap']) || 0;
      sizes.estimate = (known.lineEstimate + gap) / count;
      sizes.measured.clear();
    };

    const resizeSpacers = (drawing: Drawing): void => {
      const { layout, children } = drawing;
      layout.parts = withSpacers(layout.rows, layout.items.length, layout.sizes, seam.squeeze);
      layout.parts.forEach(({ skips }, place) => {
        if (skips) Object.assign((children[place] as HTMLElement).style, unknownSize('', ''));
      });
      sizeSpacers(drawing, seam);
      // Not within the pass, as a renderer may draw at once.
      queueMicrotask(seam.relabel);
    };

    seam.lines = {
      first: (items, index) => firstInLine(items, index, columns(), seam.headers),
      whole: (items, indexes) => wholeLines(items, indexes, columns(), seam.headers),
      extents: (scene) => extentsInLines(scene, columns()),
      spanning: () => ({ [seam.horizontal ? 'gridRow' : 'gridColumn']: '1/-1' }),
    };

    seam.steps.push({
      // The columns can change while every height stays the same.
      start: (list) =>
        observeChanges('ResizeObserver', list, () => {
          if (countColumns(list, seam.horizontal) !== columns()) seam.schedule();
        }),

      styleSpacer: () => ({
        ...seam.lines?.spanning(),
        ...(!known && unknownSize('span 20', '100vmax')),
      }),

      draw: spacerTracks.brace,

      prepare(drawing) {
        const { list } = drawing;
        const isRefitted = spacerTracks.fit(drawing, columns());
        if (!list.getClientRects().length) return isRefitted;
        checkGrid(list);
        const count = countColumns(list, seam.horizontal);
        if (count === known?.columns) return isRefitted;
        areSpacersStale = !!known;
        takeColumns(drawing, count);
        if (!areSpacersStale) resizeSpacers(drawing);
        spacerTracks.fit(drawing, count);
        return true;
      },

      // In a pass of its own: the browser may anchor through one change and not the other, and a part
      // of a shift would pass for someone's scroll.
      settle(scene) {
        if (!areSpacersStale) return;
        areSpacersStale = false;
        resizeSpacers(scene);
        seam.schedule();
      },
    });
  },
};
