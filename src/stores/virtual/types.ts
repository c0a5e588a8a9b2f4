import type { ReadonlySignal } from '@preact/signals-core';
import type { Extra } from '../lifecycle/extra.js';
import type { Store } from '../lifecycle/options.js';
import type { Sight } from './axis.js';

export type RowKey = string | number;

export interface VirtualListOptions<Item> {
  /** Every item, in order. To change them, give a new array. */
  items: readonly Item[] | ReadonlySignal<readonly Item[]>;
  /** Names an item for as long as it is in the list. Default: its index. */
  getKey?: (item: Item, index: number) => RowKey;
  /** The height of a row that has not been measured yet, in pixels. Default `50`. */
  estimate?: number;
  /** How many rows are drawn before anything is measured, as on a server. Default `20`. */
  initialCount?: number;
}

/** One child of the list's element: a row, or an empty spacer in place of unmounted rows. */
export type VirtualRow<Item> = {
  key: string;
  /** The index of its item, or of the first that it skips. */
  index: number;
  /** To be set on its element. */
  attributes: Record<string, unknown>;
} & ({ skips?: undefined; item: Item } | { skips: number; item?: undefined });

export interface ScrollToIndexOptions {
  /** Where the row goes: 0 is the top of the view, 0.5 the middle, 1 the bottom. Default `0`. */
  view?: number;
  /** Default `'instant'`. */
  behavior?: 'instant' | 'smooth';
}

export interface VirtualListStore<Item = unknown> extends Store {
  /** What to draw in the list's element: one child for each, in this order. */
  rows: ReadonlySignal<VirtualRow<Item>[]>;
  /** The indexes of the first and the last row in view; undefined while none is. */
  range: ReadonlySignal<readonly [first: number, last: number] | undefined>;
  /** Brings a row to the top of the view. An index beyond either end means that end. */
  scrollToIndex: (index: number, options?: ScrollToIndexOptions) => void;
  /** Takes up a new array in `options.items`. The hook calls it on every render. */
  update: () => void;
}

/** What extras may replace. */
export interface VirtualSeam {
  /** The property that sizes a spacer. */
  length: 'height' | 'width';
  look: (scroller: Element) => Sight;
  /** Adds to the attributes of a row. */
  label?: (item: unknown, index: number) => object | false;
  /** A row that must stay mounted while the one at `first` is at the top of the view. */
  keep?: (first: number) => number | undefined;
}

export type VirtualExtra<Options = unknown> = Extra<VirtualSeam, Options, void>;
