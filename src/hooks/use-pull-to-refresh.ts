import {
  createPullToRefresh,
  type PullToRefreshOptions,
  type PullToRefreshStore,
} from '../stores/pull-to-refresh.js';
import { useStore } from './use-store.js';

/** Refreshes when the reader pulls down at the top. `ref` goes on the scroller or on its content. */
export function usePullToRefresh(options?: PullToRefreshOptions): PullToRefreshStore {
  return useStore(createPullToRefresh, options);
}
