import type { AddsOf, OptionsOf } from '../lifecycle/extra.js';
import { tallElements } from '../view/tall-elements.js';
import {
  createDwell as createKernel,
  type DwellExtra,
  type DwellOptions,
  type DwellStore,
} from './kernel.js';

export type { DwellExtra, DwellOptions, DwellStore };

/** Counts an impression: the element was visible, in a visible tab, for a continuous time. */
export function createDwell<Extras extends readonly DwellExtra[] = []>(
  options?: DwellOptions & OptionsOf<Extras>,
  ...extras: Extras
): DwellStore & AddsOf<Extras>;
/** Counts an impression: the element was visible, in a visible tab, for a continuous time. */
export function createDwell(options?: DwellOptions): DwellStore;
export function createDwell(options?: DwellOptions, ...extras: DwellExtra[]): DwellStore {
  return createKernel<DwellExtra[]>(options, tallElements, ...extras);
}
