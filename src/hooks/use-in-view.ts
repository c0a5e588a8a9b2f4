import {
  createInView,
  type InViewExtra,
  type InViewOptions,
  type InViewStore,
} from '../stores/in-view/index.js';
import type { AddsOf, OptionsOf } from '../stores/lifecycle/extra.js';
import { useStore } from './use-store.js';

/** Tells whether an element is in view. */
export function useInView<Extras extends readonly InViewExtra[] = []>(
  options?: InViewOptions & OptionsOf<Extras>,
  ...extras: Extras
): InViewStore & AddsOf<Extras>;
export function useInView(options?: InViewOptions, ...extras: InViewExtra[]): InViewStore {
  return useStore(createInView<InViewExtra[]>, options, ...extras);
}
