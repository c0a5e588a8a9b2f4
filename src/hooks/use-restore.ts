import { createRestore, type RestoreOptions, type RestoreStore } from '../stores/restore/index.js';
import { useStore } from './use-store.js';

/** Back, Forward and reload return to the same row. `ref` goes on a scroller or the root element. */
export function useRestore(options?: RestoreOptions): RestoreStore {
  return useStore(createRestore, options);
}
