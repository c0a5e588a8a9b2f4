import { createSticky, type StickyOptions, type StickyStore } from '../stores/sticky.js';
import { useStore } from './use-store.js';

/** Tells whether an element with `position: sticky` and a `top` is stuck. */
export function useSticky(options?: StickyOptions): StickyStore {
  return useStore(createSticky, options);
}
