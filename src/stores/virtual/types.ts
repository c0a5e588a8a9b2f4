import type { ReadonlySignal } from '@preact/signals-core';
import type { Aim } from '../../dom/moves/glide.js';
import type { Alignment } from '../../dom/moves/landing.js';
import type { Stop } from '../../pool/subscribe.js';
import type { Extra, ExtraFor, OptionsOf } from '../lifecycle/extra.js';
import type { Store } from '../lifecycle/options.js';
import type { Finder } from './model/finder.js';
import type { ItemSource, Items, RowKey } from './model/items.js';
import type { Change, Layout } from './model/layout.js';
import type { Spacer, Squeeze } from './model/spacers.js';
import type { Drawing, Edges, Scene } from './scene.js';
import type { Extent } from './survey.js';

export interface VirtualListOptions<Item> {
  /** Every item, in order: an array, or any `{ length, at }`. To change them, give a new one. */
  items: readonly Item[] | ItemSource<Item> | ReadonlySignal<readonly Item[] | ItemSource<Item>>;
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
  /**
   * Where the row goes: 0 is the top of the view, 0.5 the middle, 1 the bottom. `'nearest'` moves
   * only as far as needed. Default `0`.
   */
  view?: Alignment;
  /** Default `'instant'`. */
  behavior?: 'instant' | 'smooth';
}

/** Resolves to whether a move arrived. It passes for `void`, so that an effect may end in the call. */
// biome-ignore lint/suspicious/noConfusingVoidType: see above.
export type Arrival = Promise<boolean> & void;

export interface VirtualListStore<Item = unknown> extends Store {
  /** What to draw in the list's element: one child for each, in this order. */
  rows: ReadonlySignal<VirtualRow<Item>[]>;
  /** The indexes of the first and the last row in view; undefined while none is. */
  range: ReadonlySignal<readonly [first: number, last: number] | undefined>;
  /** Brings a row to the top of the view. An index beyond either end means that end. */
  scrollToIndex: (index: number, options?: ScrollToIndexOptions) => Arrival;
  /** Takes up new items in `options.items`. The hook calls it on every render. */
  update: () => void;
}

/** What an extra does for a list. Every extra's steps run, and none depends on another's. */
export interface ListSteps {
  /** Runs for each element of the list. */
  start?(list: HTMLElement): Stop;
  /** Runs on each call of `update`, when options may have changed. */
  update?(): void;
  /** Attributes for a row. */
  label?(item: unknown, index: number): object | false;
  /** Style for a spacer. */
  styleSpacer?(): object | false;
  /** Runs once new items are drawn, before anyone is told of their `growth`. */
  change?(change: Change, layout: Layout): void;
  /** Runs before the drawn rows are laid out, even hidden ones. Returns whether it changed a size. */
  prepare?(drawing: Drawing): boolean;
  /** Runs before the renderer is asked for other rows. */
  draw?(scene: Scene): void;
  /**
   * The indexes of rows that must be mounted. `first` is at the top of the view, and `goals` are
   * being moved to.
   */
  keep?(scene: Scene, first: number, goals: number[]): number[];
  /** Runs at the end of a pass that found every row mounted. */
  settle?(scene: Scene): void;
}

/** The rows that have a line to themselves, after which the columns start afresh. */
export interface Headers {
  isHeader(items: Items, index: number): boolean;
  /** The index of the header of an item's group, or -1. */
  find(items: Items, index: number): number;
}

/** How items share lines. */
export interface Lines {
  /** The index of the first item in an item's line. */
  first(items: Items, index: number): number;
  /** These indexes, and all that share a line with one. */
  whole(items: Items, indexes: number[]): number[];
  /** One for each child. */
  extents(scene: Scene): Extent[];
  /** Style for a child that takes a whole line. */
  spanning(): object;
}

/** What the list's kernel lets extras reach. Each member that can be set has one extra that sets it. */
export interface VirtualSeam {
  steps: ListSteps[];
  /** Whether the list runs sideways, and then whether from the right. */
  horizontal?: boolean;
  isFromRight?(scroller: Element): boolean;
  /** Rows this near the view must be mounted, in pixels. */
  overscan: number;
  /** Without these, each item has a line to itself. */
  lines?: Lines;
  headers?: Headers;
  /** Where a child lies in the flow, if it may show elsewhere. */
  inFlow?(child: Element, shownAt: (element: Element) => Edges): Edges;
  /** Sizes a spacer, and tells how far into its rows a distance into it leads. */
  squeeze?: Squeeze;
  unsqueeze?(spacer: Spacer, distance: number): number;
  /** The total that screen readers are told, if not the number of items. */
  setSize?(): number;
  /** Whether a spacer that stands for other rows must be another element. */
  renewsSpacers?: boolean;
  /** Whether a copy has the selected rows that are not mounted. */
  copiesAll?: boolean;
  /** Makes a smooth move. */
  glide?(scroller: Element, aim: Aim, done: (arrived: boolean) => void): Stop;
  find: Finder;
  scrollToIndex: VirtualListStore['scrollToIndex'];
  /** Runs a pass before the next paint. */
  schedule(): void;
  /** Draws the same rows again, for labels or styles that have changed. */
  relabel(): void;
}

export type VirtualExtra<Options = unknown> = Extra<VirtualSeam, Options, void>;
export type ListExtra = ExtraFor<VirtualSeam>;

/** An extra cannot know the type of a list's items, so its callbacks take `any`. This puts it in. */
type ForItem<Option, Item> = Option extends (item: infer Given, index: number) => infer Result
  ? 0 extends 1 & Given
    ? (item: Item, index: number) => Result
    : Option
  : Option;

/** `NoInfer`, which TypeScript has only from 5.4. */
type Uninferred<Type> = [Type][Type extends unknown ? 0 : never];

/** The options that extras bring to a list of these items. */
export type ListOptionsOf<Extras extends readonly unknown[], Item> =
  OptionsOf<Extras> extends infer Options
    ? { [Name in keyof Options]: ForItem<Options[Name], Uninferred<Item>> }
    : never;
