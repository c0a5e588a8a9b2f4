import type { Layout } from './layout.js';
import { NEARBY } from './relocate.js';

const MOST_MISSES = 100;

export type Finder = (layout: Layout, key: string) => number | undefined;

/**
 * Finds the index of a key, searching inward from both ends. A key that is waited for is asked for
 * after every change, so after one miss only the items that have arrived since are searched.
 */
export function createFinder(): Finder {
  /** The `arrivals` of the layout that lacked each key. */
  const misses = new Map<string, number>();
  let lastFound = 0;

  return ({ items, rows, arrivals }, key) => {
    const row = rows.find((each) => each.key === key);
    if (row) return row.index;
    const isAt = (index: number): boolean => Number.isInteger(index) && items.keyAt(index) === key;
    // By default a key is an index.
    let index = [lastFound, Number(key)].find(isAt);
    const arrived = arrivals - (misses.get(key) ?? -Infinity);
    const depth = Math.min(arrived && arrived + NEARBY, items.searchable, items.length / 2);
    for (let step = 0; index === undefined && step < depth; step++)
      index = [items.length - 1 - step, step].find(isAt);

    misses.delete(key);
    if (misses.size > MOST_MISSES) misses.clear();
    if (index === undefined) misses.set(key, arrivals);
    else lastFound = index;
    return index;
  };
}
