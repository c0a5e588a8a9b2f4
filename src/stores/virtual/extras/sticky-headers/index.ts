import { placers } from '../../../../dom/moves/lists.js';
import type { Items } from '../../model/items.js';
import type { Change } from '../../model/layout.js';
import { indexAfter } from '../../model/relocate.js';
import { frameOf } from '../../scene.js';
import { scrollerOf } from '../../scroller.js';
import type { VirtualExtra } from '../../types.js';
import { createHeaderFinder, withoutHeaders } from './groups.js';
import { inFlow, placementIn, pushHeaders } from './stuck.js';

export interface StickyHeadersOptions {
  /** Whether an item heads a group. */
  // biome-ignore lint/suspicious/noExplicitAny: a list puts in the type of its items.
  isHeader: (item: any, index: number) => unknown;
}

/** Keeps the header of the current group of a virtual list mounted, and stuck at the top. */
export const stickyHeaders: VirtualExtra<StickyHeadersOptions> = {
  options: ['isHeader'],
  extend(seam, options) {
    const isHeader = (items: Items, index: number): boolean =>
      !!options.isHeader(items.source.at(index), index);
    const { find, follow } = createHeaderFinder(isHeader);
    /** The group being read, as of the last pass. */
    let reading: { header: number; first: number; isAtEnd: boolean } | undefined;

    /** The new index of the stuck header, if its group has just been collapsed. */
    const collapsedHeader = ({ shifts }: Change, items: Items): number | undefined => {
      // At the end, the list may be followed, and groups close as they finish.
      if (!reading || reading.isAtEnd || shifts.has(reading.first)) return;
      const header = indexAfter(shifts, reading.header);
      if (header === undefined) return;
      return header + 1 === items.length || isHeader(items, header + 1) ? header : undefined;
    };

    seam.headers = { isHeader, find };
    seam.inFlow = (child, shownAt) => inFlow(child, shownAt, seam);
    seam.steps.push({
      start(list) {
        placers.set(list, (row) =>
          placementIn(frameOf(list, scrollerOf(list, seam.horizontal), seam), row, seam),
        );
        return () => {
          placers.delete(list);
          reading = undefined;
        };
      },

      label: (item, index) =>
        !!options.isHeader(item, index) && {
          'data-header': '',
          style: {
            position: 'sticky',
            [seam.horizontal ? 'insetInlineStart' : 'top']: 'var(--header-offset, 0px)',
            zIndex: 1,
            ...seam.lines?.spanning(),
          },
        },

      change(change, { items }) {
        follow(change);
        change.growth &&= withoutHeaders(change.growth, change.old, items, isHeader);
        const header = collapsedHeader(change, items);
        reading = undefined;
        if (header !== undefined) seam.scrollToIndex(header);
      },

      keep({ layout: { items }, isAtEnd }, first, goals) {
        reading = { header: find(items, first), first, isAtEnd };
        return [reading.header, ...goals.map((goal) => find(items, goal))];
      },

      settle: (scene) => pushHeaders(scene, seam),
    });
  },
};
