import { type DrawAheadOptions, drawAhead } from './extras/draw-ahead.js';
import { endKeys } from './extras/end-keys.js';
import { glideToIndex } from './extras/glide-to-index.js';
import { type KeepRowsOptions, keepRows } from './extras/keep-rows.js';
import { keepSelection } from './extras/keep-selection.js';
import { limitHeight } from './extras/limit-height.js';
import { listFlings } from './extras/list-flings.js';
import { snapRows } from './extras/snap-rows.js';
import { createVirtualList as createKernel } from './kernel.js';
import type * as kernel from './types.js';

export interface VirtualListOptions<Item>
  extends kernel.VirtualListOptions<Item>,
    DrawAheadOptions,
    KeepRowsOptions {}

/** The extras that the full entries come with. */
export const LIST_EXTRAS: kernel.ListExtra[] = [
  drawAhead,
  endKeys,
  glideToIndex,
  keepRows,
  keepSelection,
  limitHeight,
  listFlings,
  snapRows,
];

/** Mounts only the rows near the view. `ref` goes on the rows' parent, inside whatever scrolls. */
export function createVirtualList<Item, const Extras extends readonly kernel.ListExtra[] = []>(
  options: VirtualListOptions<Item> & kernel.ListOptionsOf<Extras, Item>,
  ...extras: Extras
): kernel.VirtualListStore<Item>;
export function createVirtualList(
  options: VirtualListOptions<unknown>,
  ...extras: kernel.ListExtra[]
): kernel.VirtualListStore {
  return createKernel<unknown, kernel.ListExtra[]>(options, ...LIST_EXTRAS, ...extras);
}
