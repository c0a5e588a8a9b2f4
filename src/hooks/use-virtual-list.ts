import type { ExtraFor, OptionsOf } from '../stores/lifecycle/extra.js';
import { createVirtualList } from '../stores/virtual/index.js';
import type { VirtualListOptions, VirtualListStore, VirtualSeam } from '../stores/virtual/types.js';
import { useStore } from './use-store.js';

/** Mounts only the rows near the view, leaving the markup to you. `ref` goes on the rows' parent. */
export function useVirtualList<Item, const Extras extends readonly ExtraFor<VirtualSeam>[] = []>(
  options: VirtualListOptions<Item> & OptionsOf<Extras>,
  ...extras: Extras
): VirtualListStore<Item> {
  const store = useStore<VirtualListOptions<Item>, VirtualListStore<Item>, ExtraFor<VirtualSeam>[]>(
    createVirtualList,
    options,
    ...extras,
  );
  // During the render, so that no row is drawn from an array that the app has left behind.
  store.update();
  return store;
}
