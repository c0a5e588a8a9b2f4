import { createPlace, type PlaceOptions, type PlaceStore } from '../stores/place/index.js';
import { useStore } from './use-store.js';

/** Goes to rows by their `data-row`, opens at one, and saves the reader's. `ref` goes on the scroller. */
export function usePlace(options?: PlaceOptions): PlaceStore {
  return useStore(createPlace, options);
}
