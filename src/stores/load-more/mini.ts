import { observeAlone } from '../../pool/lone-intersection.js';
import type { AddsOf, OptionsOf } from '../lifecycle/extra.js';
import { observerInit } from '../view/observer-init.js';
import type { Observe } from '../view/seam.js';
import {
  createLoader,
  type LoadMoreExtra,
  type LoadMoreOptions,
  type LoadMoreStore,
} from './kernel.js';

export type { LoadMoreOptions, LoadMoreStore };

export const observeSentinel: Observe = (element, report, root, margin) =>
  observeAlone(element, observerInit(root, margin), (entry) => report(entry.isIntersecting, entry));

/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function createLoadMore<Extras extends readonly LoadMoreExtra[] = []>(
  options: LoadMoreOptions & OptionsOf<Extras>,
  ...extras: Extras
): LoadMoreStore & AddsOf<Extras>;
export function createLoadMore(
  options: LoadMoreOptions,
  ...extras: LoadMoreExtra[]
): LoadMoreStore {
  return createLoader(options, observeSentinel, ...extras);
}
