import { createReveal, type RevealOptions, type RevealStore } from '../stores/reveal/index.js';
import { useStore } from './use-store.js';

/** Animates an element on mount and as it comes into and goes out of view. */
export function useReveal(options?: RevealOptions): RevealStore {
  return useStore(createReveal, options);
}
