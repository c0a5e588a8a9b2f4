import {
  createKeepFocus,
  type KeepFocusOptions,
  type KeepFocusStore,
} from '../stores/keep-focus/index.js';
import { useStore } from './use-store.js';

/** Keeps the focused element fully in view. `ref` goes on the scroller. */
export function useKeepFocus(options?: KeepFocusOptions): KeepFocusStore {
  return useStore(createKeepFocus, options);
}
