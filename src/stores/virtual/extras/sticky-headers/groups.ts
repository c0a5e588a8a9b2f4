import type { Growth } from '../../../../dom/moves/lists.js';
import type { Items } from '../../model/items.js';
import { type Change, countUp } from '../../model/layout.js';
import { shiftsAround } from '../../model/relocate.js';

/** An edit can make a header of any item. This many before the view are tried again after one. */
const RECHECKED = 200;
/** Enough for the groups on both sides of a header in view, a goal's and the focused row's. */
const MOST_STRETCHES = 4;
/** Headers are counted among this many new items at most. */
const MOST_COUNTED = 1e5;

export type IsHeader = (items: Items, index: number) => boolean;

export interface HeaderFinder {
  /** The index of the header of an item's group, or -1. */
  find(items: Items, index: number): number;
  follow(change: Change): void;
}

/** The items from one index to another, of which none is a header. */
interface Stretch {
  from: number;
  to: number;
}

/** Looks back for a header, and remembers long stretches that had none, so that a long group costs once. */
export function createHeaderFinder(isHeader: IsHeader): HeaderFinder {
  /** Newest first. */
  let clear: Stretch[] = [];
  return {
    find(items, index) {
      let at = Math.min(index, items.length - 1);
      let end = at;
      const holdsIt = ({ from, to }: Stretch): boolean => at >= from && at <= to;
      for (let tries = 0; at >= 0 && tries < items.searchable; tries++) {
        const known = clear.find(holdsIt);
        if (known) {
          end = Math.max(end, known.to);
          at = known.from - 1;
        } else if (isHeader(items, at)) break;
        else at--;
      }
      if (end - at > RECHECKED) {
        const others = clear.filter(({ from, to }) => to <= at || from > end);
        clear = [{ from: at + 1, to: end }, ...others].slice(0, MOST_STRETCHES);
      }
      return at >= 0 && isHeader(items, at) ? at : -1;
    },
    follow({ shifts, isReordered }) {
      clear = clear.flatMap(({ from, to }) => {
        const [shift, ...others] = new Set([from, to].flatMap((end) => shiftsAround(shifts, end)));
        const isWhole = shift !== undefined && !others.length && !isReordered;
        return isWhole ? { from: from + shift, to: to + shift - RECHECKED } : [];
      });
    },
  };
}

/** Growth without the headers in it, which are no news. */
export function withoutHeaders(
  [before, after]: Growth,
  old: Items,
  items: Items,
  isHeader: IsHeader,
): Growth {
  // News lies just beyond the old outermost item or just within it, so that one is counted and taken off.
  const newsAmong = (count: number, indexIn: (among: Items, depth: number) => number): number => {
    if (count <= 0) return count;
    const depths = countUp(0, Math.min(count + 1, items.length, MOST_COUNTED));
    const headers = depths.filter((depth) => isHeader(items, indexIn(items, depth))).length;
    return Math.max(count - headers + Number(isHeader(old, indexIn(old, 0))), 0);
  };
  // A header is no typing row: what comes in front of a last one belongs to the group before it.
  const last = items.length - 1;
  const endsInSameHeader = items.keyAt(last) === old.keyAt(old.length - 1) && isHeader(items, last);
  return [
    newsAmong(before, (_, depth) => depth),
    endsInSameHeader ? 0 : newsAmong(after, (among, depth) => among.length - 1 - depth),
  ];
}
