import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import { checkItems } from '../checks/virtual.js';
import { MOST_PIXELS } from './limits.js';
import type { RowKey, VirtualListOptions, VirtualRow, VirtualSeam } from './types.js';

/** What a list knows without looking at the page. */
export type Items<Item> = [
  rows: ReadonlySignal<VirtualRow<Item>[]>,
  update: () => void,
  /** A row's size: as last measured, or the estimate. */
  sizeAt: (index: number) => number,
  /** How far into the list a row begins, by those sizes. */
  placeOf: (index: number) => number,
  measure: (index: number, size: number) => void,
  /** Asks for these rows to be drawn, with the one at `from` this far into the list. */
  mount: (indexes: number[], from: number, place: number) => void,
  /** Has the spacer above that row make up for a shift. Returns whether it could. */
  absorb: (children: HTMLElement[], shift: number) => unknown,
];

/** `changed` gets the new keys, and whether the mounted rows were put in another order. */
export function createItems<Item>(
  options: VirtualListOptions<Item>,
  seam: VirtualSeam,
  changed: (keys: RowKey[], reordered: boolean) => void,
): Items<Item> {
  const estimate = (options.estimate as number) > 0 ? +(options.estimate as number) : 50;
  const revision = signal<object>();
  let given: typeof options.items;
  let items: readonly Item[];
  let keys: RowKey[] = [];
  let sizes = new Map<RowKey | undefined, number>();
  /**
   * How much the measured rows differ from the estimate, as a Fenwick tree: slot `i` holds the sum
   * for the `i & -i` rows before row `i`. A look-up and a change each take logarithmic time.
   */
  let errors: Float64Array;
  let mounted: number[] = [];
  /** What the spacer before the row with `driftKey` has taken up. */
  let drift = 0;
  let driftKey: RowKey | undefined;
  /** That spacer's place among the rows, and its size without the drift. */
  let spacer: number;
  let room: number;

  const sizeAt = (index: number): number => sizes.get(keys[index]) ?? estimate;
  const sumTo = (index: number): number =>
    index && (errors[index] as number) + (index & -index) * estimate + sumTo(index & (index - 1));
  const placeOf = (index: number): number =>
    sumTo(index) * Math.min(1, MOST_PIXELS / sumTo(keys.length));
  const styleFor = (size: number): object => ({ [seam.length]: `${Math.max(size, 0)}px` });

  const measure = (index: number, size: number): void => {
    for (let slot = index + 1; slot < errors.length; slot += slot & -slot)
      (errors[slot] as number) += size - sizeAt(index);
    sizes.set(keys[index], size);
  };

  /** Sizes and mounted rows follow their keys into a new array. */
  const adopt = (next: RowKey[]): void => {
    if (next.length === keys.length && next.every((key, index) => key === keys[index])) return;
    checkItems(next, options);
    const known = sizes;
    mounted = mounted
      .map((index) => next.indexOf(keys[index] as RowKey))
      .filter((index) => index >= 0);
    const reordered = mounted.some((index, place) => index < (mounted[place - 1] as number));
    keys = next;
    sizes = new Map();
    errors = new Float64Array(keys.length + 1);
    keys.forEach((key, index) => {
      if (known.has(key)) measure(index, known.get(key) as number);
    });
    mounted.sort((a, b) => a - b);
    if (!mounted.length)
      mounted = keys.slice(0, options.initialCount ?? 20).map((_, index) => index);
    changed(keys, reordered);
  };

  const rows = computed(() => {
    revision.value;
    given = options.items;
    // `valueOf` reads a signal and leaves an array as it is.
    const latest = given.valueOf() as Item[];
    if (latest !== items || latest.length !== keys.length)
      adopt(latest.map(options.getKey ?? ((_, index) => index)));
    items = latest;
    room = 0;

    const all: VirtualRow<Item>[] = [];
    let next = 0;
    for (const index of [...mounted, keys.length]) {
      if (index > next) {
        let size = placeOf(index) - placeOf(next);
        if (keys[index] === driftKey) {
          spacer = all.length;
          room = size;
          size += drift;
        }
        all.push({
          // The spacers at the two ends keep their keys, and so their elements.
          key: `\0${index < keys.length && next}`,
          index: next,
          skips: index - next,
          attributes: { 'data-no-anchor': '', 'aria-hidden': true, style: styleFor(size) },
        });
      }
      if (index < keys.length) {
        all.push({
          key: `${keys[index]}`,
          index,
          item: items[index] as Item,
          attributes: {
            'data-row': `${keys[index]}`,
            role: 'listitem',
            'aria-posinset': index + 1,
            'aria-setsize': keys.length,
            ...seam.label?.(items[index] as Item, index),
          },
        });
      }
      next = index + 1;
    }
    return all;
  });

  return [
    rows,
    () => {
      if (options.items !== given || items.length !== keys.length) revision.value = {};
    },
    sizeAt,
    placeOf,
    measure,
    (indexes, from, place) => {
      mounted = [...new Set(indexes)].sort((a, b) => a - b);
      drift = place - placeOf(from);
      while (mounted.includes(from - 1)) from--;
      driftKey = keys[from];
      if (Math.abs(drift) > placeOf(from)) drift = 0;
      revision.value = {};
    },
    (children, shift) => {
      if (Math.abs(drift - shift) >= room) return;
      drift -= shift;
      return Object.assign((children[spacer] as HTMLElement).style, styleFor(room + drift));
    },
  ];
}
