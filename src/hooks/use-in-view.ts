import { createInView, type InViewOptions, type InViewStore } from '../stores/in-view.js';
import { useStore } from './use-store.js';

/** Tells whether an element is in view. */
export function useInView(options?: InViewOptions): InViewStore {
  return useStore(createInView, options);
}
