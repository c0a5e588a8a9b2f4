import { createLoadMore, type LoadMoreOptions, type LoadMoreStore } from '../stores/load-more.js';
import { useStore } from './use-store.js';

/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function useLoadMore(options: LoadMoreOptions): LoadMoreStore {
  return useStore(createLoadMore, options);
}
