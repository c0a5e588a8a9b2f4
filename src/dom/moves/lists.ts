// How a virtual list and the features around it speak. They share no other code, and may be in
// different bundles.
import { intercept, listen } from '../../pool/events.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';

/** A list's element. Rows that mount in it are not news. */
export const LIST = '[data-virtual]';

const ROWS = 'scrollet:rows';
const SEEK = 'scrollet:seek';

/** By how many items a list grew before the rows being read, and after them. */
export type Growth = [before: number, after: number];

export function tellGrowth(list: Element, detail: Growth): void {
  list.dispatchEvent(new (windowOf(list).CustomEvent)(ROWS, { detail, bubbles: true }));
}

/** Hears of every list in a scroller, before the list holds its rows. */
export function watchGrowth(scroller: Element, listener: (growth: Growth) => void): Stop {
  return listen(scroller, ROWS, (event: CustomEvent<Growth>) => listener(event.detail));
}

/** Whether one of these lists has an item with this key. If so, it mounts that row soon. */
export function seekInLists(lists: Element[], key: string): boolean {
  return lists.some(
    (list) =>
      !list.dispatchEvent(
        new (windowOf(list).CustomEvent)(SEEK, { detail: key, cancelable: true }),
      ),
  );
}

/** `seek` returns whether the list has the key. */
export function answerSeeks(list: Element, seek: (key: string) => boolean): Stop {
  return intercept(list, SEEK, (event: CustomEvent<string>) => {
    if (seek(event.detail)) event.preventDefault();
  });
}

/**
 * How much further a row reaches than its rectangle, for landing on it: up (or left) and down (or
 * right), in layout pixels. A row needs room for the header that sticks over it, and a stuck header
 * shows away from its place.
 */
export interface Placement {
  before: number;
  after: number;
}

/** Set by the lists that have sticky headers. */
export const placers: WeakMap<Node, (row: Element) => Placement> = /*#__PURE__*/ new WeakMap();

export function placementOf(row: Element): Placement | undefined {
  return row.parentNode ? placers.get(row.parentNode)?.(row) : undefined;
}
