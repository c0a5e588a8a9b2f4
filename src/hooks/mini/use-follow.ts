import { createFollow } from '../../stores/follow/kernel.js';
import type { FollowExtra, FollowOptions, FollowStore } from '../../stores/follow/types.js';
import type { AddsOf, OptionsOf } from '../../stores/lifecycle/extra.js';
import { useStore } from '../use-store.js';

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function useFollow<Extras extends FollowExtra[] = []>(
  options?: FollowOptions & OptionsOf<Extras>,
  ...extras: Extras
): FollowStore & AddsOf<Extras>;
export function useFollow(options?: FollowOptions, ...extras: FollowExtra[]): FollowStore {
  return useStore<FollowOptions, FollowStore, FollowExtra[]>(createFollow, options, ...extras);
}
