// Which items of a grid share a line, whether or not they are mounted.
import type { Items } from '../../model/items.js';
import type { Headers } from '../../types.js';

export function firstInLine(
  items: Items,
  index: number,
  columns: number,
  headers?: Headers,
): number {
  const header = headers?.find(items, index) ?? -1;
  return header === index ? index : index - ((index - header - 1) % columns);
}

/** These indexes, and all that share a line with one. */
export function wholeLines(
  items: Items,
  indexes: number[],
  columns: number,
  headers?: Headers,
): number[] {
  const whole = new Set<number>();
  const isCard = (index: number): boolean =>
    index < items.length && !headers?.isHeader(items, index);
  for (const index of indexes) {
    if (whole.has(index)) continue;
    const first = firstInLine(items, index, columns, headers);
    whole.add(first);
    for (let at = first; at < first + columns && isCard(at); at++) whole.add(at);
  }
  return [...whole];
}
