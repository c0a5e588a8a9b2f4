import { observeView } from '../in-view/kernel.js';
import type { AddsOf, OptionsOf } from '../lifecycle/extra.js';
import { reachAnywhere } from '../view/reach-anywhere.js';
import type { Observe } from '../view/seam.js';
import { eitherEnd } from './either-end.js';
import {
  createLoader,
  type LoadMoreExtra,
  type LoadMoreOptions,
  type LoadMoreStore,
} from './kernel.js';
import { wideRows } from './wide-rows.js';

export type { LoadMoreExtra, LoadMoreOptions, LoadMoreStore };

/** With no entry nothing was measured, and loading would never stop. */
const observe: Observe = (element, report, root, margin) =>
  observeView(element, (near, entry) => entry && report(near, entry), root, margin);

/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function createLoadMore<Extras extends readonly LoadMoreExtra[] = []>(
  options: LoadMoreOptions & OptionsOf<Extras>,
  ...extras: Extras
): LoadMoreStore & AddsOf<Extras>;
/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function createLoadMore(options: LoadMoreOptions): LoadMoreStore;
export function createLoadMore(
  options: LoadMoreOptions,
  ...extras: LoadMoreExtra[]
): LoadMoreStore {
  return createLoader(options, observe, reachAnywhere, wideRows, eitherEnd, ...extras);
}
