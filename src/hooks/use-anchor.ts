import { type AnchorOptions, type AnchorStore, createAnchor } from '../stores/anchor/index.js';
import { useStore } from './use-store.js';

/** Holds the row being read still, whatever changes above it. `ref` goes on the scroller. */
export function useAnchor(options?: AnchorOptions): AnchorStore {
  return useStore(createAnchor, options);
}
