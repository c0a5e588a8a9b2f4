import type { AddsOf, OptionsOf } from '../lifecycle/extra.js';
import { reachAnywhere } from '../view/reach-anywhere.js';
import { tallElements } from '../view/tall-elements.js';
import { type EnterDelayOptions, enterDelay } from './enter-delay.js';
import {
  createInView as createKernel,
  type InViewExtra,
  type InViewStore,
  type InViewOptions as KernelOptions,
} from './kernel.js';

export type { InViewExtra, InViewStore };

export interface InViewOptions extends KernelOptions, EnterDelayOptions {}

/** Tells whether an element is in view. */
export function createInView<Extras extends readonly InViewExtra[] = []>(
  options?: InViewOptions & OptionsOf<Extras>,
  ...extras: Extras
): InViewStore & AddsOf<Extras>;
/** Tells whether an element is in view. */
export function createInView(options?: InViewOptions): InViewStore;
export function createInView(options?: InViewOptions, ...extras: InViewExtra[]): InViewStore {
  return createKernel<InViewExtra[]>(options, reachAnywhere, tallElements, enterDelay, ...extras);
}
