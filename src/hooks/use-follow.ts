import { createFollow } from '../stores/follow/index.js';
import type { FollowOptions, FollowStore } from '../stores/follow/types.js';
import { useStore } from './use-store.js';

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function useFollow(options?: FollowOptions): FollowStore {
  return useStore(createFollow, options);
}
