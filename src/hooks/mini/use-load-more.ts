import type { AddsOf, OptionsOf } from '../../stores/lifecycle/extra.js';
import {
  createLoader,
  type LoadMoreExtra,
  type LoadMoreOptions,
  type LoadMoreStore,
} from '../../stores/load-more/kernel.js';
import { observeSentinel } from '../../stores/load-more/mini.js';
import { useStore } from '../use-store.js';

/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function useLoadMore<Extras extends readonly LoadMoreExtra[] = []>(
  options: LoadMoreOptions & OptionsOf<Extras>,
  ...extras: Extras
): LoadMoreStore & AddsOf<Extras>;
export function useLoadMore(options: LoadMoreOptions, ...extras: LoadMoreExtra[]): LoadMoreStore {
  return useStore(createLoader, options, observeSentinel, ...extras);
}
