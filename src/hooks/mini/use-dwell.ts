import {
  createDwell,
  type DwellExtra,
  type DwellOptions,
  type DwellStore,
} from '../../stores/dwell/kernel.js';
import type { AddsOf, OptionsOf } from '../../stores/lifecycle/extra.js';
import { useStore } from '../use-store.js';

/** Counts an impression: the element was visible, in a visible tab, for a continuous time. */
export function useDwell<Extras extends readonly DwellExtra[] = []>(
  options?: DwellOptions & OptionsOf<Extras>,
  ...extras: Extras
): DwellStore & AddsOf<Extras>;
export function useDwell(options?: DwellOptions, ...extras: DwellExtra[]): DwellStore {
  return useStore(createDwell<DwellExtra[]>, options, ...extras);
}
