import {
  createScrollSpy,
  type ScrollSpyOptions,
  type ScrollSpyStore,
} from '../stores/scroll-spy/index.js';
import { useStore } from './use-store.js';

/** Tells which section is being read. `ref` goes on an element around the sections. */
export function useScrollSpy(options?: ScrollSpyOptions): ScrollSpyStore {
  return useStore(createScrollSpy, options);
}
