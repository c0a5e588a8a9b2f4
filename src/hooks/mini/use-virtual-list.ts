import { createVirtualList } from '../../stores/virtual/kernel.js';
import type {
  ListExtra,
  ListOptionsOf,
  VirtualListOptions,
  VirtualListStore,
} from '../../stores/virtual/types.js';
import { useStore } from '../use-store.js';

/** Mounts only the rows near the view, leaving the markup to you. `ref` goes on the rows' parent. */
export function useVirtualList<Item, const Extras extends readonly ListExtra[] = []>(
  options: VirtualListOptions<Item> & ListOptionsOf<Extras, Item>,
  ...extras: Extras
): VirtualListStore<Item>;
export function useVirtualList(
  options: VirtualListOptions<unknown>,
  ...extras: ListExtra[]
): VirtualListStore {
  const store = useStore(createVirtualList<unknown, ListExtra[]>, options, ...extras);
  // During the render, so that no row is drawn from items that the app has left behind.
  store.update();
  return store;
}
