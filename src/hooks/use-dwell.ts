import { createDwell, type DwellOptions, type DwellStore } from '../stores/dwell.js';
import { useStore } from './use-store.js';

/** Counts an impression: the element was visible, in a visible tab, for a continuous time. */
export function useDwell(options?: DwellOptions): DwellStore {
  return useStore(createDwell, options);
}
