import { createScroll } from '../stores/scroll/index.js';
import type { ScrollOptions, ScrollStore } from '../stores/scroll/types.js';
import { useStore } from './use-store.js';

/** The position of a scroller as signals. `ref` takes the scroller or `document.documentElement`. */
export function useScroll(options?: ScrollOptions): ScrollStore {
  return useStore(createScroll, options);
}
