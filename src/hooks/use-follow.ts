import { FOLLOW_EXTRAS, type FollowOptions, type FollowStore } from '../stores/follow/index.js';
import { createFollow } from '../stores/follow/kernel.js';
import type { FollowExtra } from '../stores/follow/types.js';
import type { AddsOf, OptionsOf } from '../stores/lifecycle/extra.js';
import { useStore } from './use-store.js';

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function useFollow<Extras extends FollowExtra[]>(
  options: (FollowOptions & OptionsOf<Extras>) | undefined,
  ...extras: Extras
): FollowStore & AddsOf<Extras>;
/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function useFollow(options?: FollowOptions): FollowStore;
export function useFollow(options?: FollowOptions, ...extras: FollowExtra[]): FollowStore {
  return useStore(createFollow<FollowExtra[]>, options, ...FOLLOW_EXTRAS, ...extras) as FollowStore;
}
