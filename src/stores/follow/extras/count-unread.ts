import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { isColumnReverse } from '../../../dom/geometry.js';
import { LIST, watchGrowth } from '../../../dom/moves/lists.js';
import { NO_ROW } from '../../../dom/row-at.js';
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
  /** For each row that stays, how many read rows have gone from just after it. */
  const vacancies = new Map<Element | undefined, number>();
  let previous: Element | undefined;
  for (const row of before) {
    if (row.isConnected) previous = row;
    else if (!unread.has(row)) vacancies.set(previous, (vacancies.get(previous) ?? 0) + 1);
  }

  const found = new Set(kept.filter((row) => unread.has(row)));
  const mayBeNews = new Set(past(rows));
  let vacant = 0;
  for (const row of rows) {
    if (wasHere.has(row)) vacant = vacancies.get(row) ?? 0;
    // A virtual list mounts rows that are not new, and tells of those that are.
    else if (mayBeNews.has(row) && !row.matches?.(`${LIST} *,script,[hidden]`)) {
      if (vacant) vacant--;
      else found.add(row);
    }
  }
  return found;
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
        stop: watchGrowth(scroller, ([before, after]) => {
          items = Math.max(items + (seam.toward > 0 ? after : before), 0);
          seam.run?.('publish');
        }),
      };
    });
    return { unread };
  },
};
