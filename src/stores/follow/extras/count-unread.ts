import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { isColumnReverse } from '../../../dom/geometry.js';
import { NO_ROW } from '../../../dom/row-at.js';
import { listen } from '../../../pool/events.js';
import type { Extra } from '../../lifecycle/extra.js';
import { type RowsOptions, rowsIn } from '../rows.js';
import { addStepsAt, OUTCOME } from '../steps.js';
import type { FollowOptions, FollowSeam } from '../types.js';

export interface CountUnreadAdds {
  /** The rows added at the followed edge since the reader left. */
  unread: ReadonlySignal<number>;
}

/**
 * The unread among `rows`, given the list as it was `before`; both run toward the followed edge.
 * News arrives past most of the old rows and history does not. A row in a read one's place is none.
 */
function unreadIn(rows: Element[], before: Element[], unread: Set<Element>): Set<Element> {
  const wasHere = new Set(before);
  const kept = before.filter((row) => row.isConnected);
  // The paragraphs of a lone long message pass for rows, until another message shows what they are.
  const past = (list: Element[]): Element[] =>
    list.slice(
      list.findIndex((row) => row.contains(kept[kept.length >> 1] ?? null)) + 1 || list.length,
    );
  const replaced = past(before).filter((row) => !row.isConnected && !unread.has(row));
  return new Set([
    ...kept.filter((row) => unread.has(row)),
    ...past(rows)
      // A virtual list mounts rows that are not new, and tells of those that are.
      .filter((row) => !wasHere.has(row) && !row.matches?.('[data-virtual] *,script,[hidden]'))
      .slice(replaced.length),
  ]);
}

/** Counts the rows that arrive at the followed edge while the reader is away. */
export const countUnread: Extra<FollowSeam, RowsOptions, CountUnreadAdds> = {
  options: ['rows'],
  extend(seam, options: RowsOptions & FollowOptions) {
    const unread = signal(0);
    addStepsAt(seam, OUTCOME, (scroller) => {
      /** The rows as last seen, while the reader is away. */
      let known: Element[] = [];
      let unreadRows = new Set<Element>();
      let items = 0;
      let changed: unknown;

      return {
        settle(records) {
          changed ||= records.some((record) => record.type === 'childList');
        },
        publish() {
          if (seam.follows || options.disabled) {
            known = [];
            unreadRows = new Set();
            items = 0;
          } else if (changed || !known[0]) {
            const rows = rowsIn(scroller, options.rows, []).filter((row) => !row.matches?.(NO_ROW));
            if (isColumnReverse(rows[0]?.parentElement ?? scroller) === seam.toward > 0)
              rows.reverse();
            unreadRows = unreadIn(rows, known, unreadRows);
            known = rows;
          }
          changed = false;
          batch(() => {
            unread.value = unreadRows.size + items;
            seam.following.value = seam.follows;
          });
        },
        stop: listen(scroller, 'scrollet:rows', (event: CustomEvent<[number, number]>) => {
          items = Math.max(items + event.detail[seam.toward > 0 ? 1 : 0], 0);
          seam.run?.('publish');
        }),
      };
    });
    return { unread };
  },
};
