import {
  createLazyImage,
  type LazyImageOptions,
  type LazyImageStore,
} from '../stores/lazy-image/index.js';
import { useStore } from './use-store.js';

/** Loads an image when it comes near, leaving the markup to you. */
export function useLazyImage(options?: LazyImageOptions): LazyImageStore {
  // The store reads a hook's options by name, and could not tell an undefined `src` from none.
  const isEmpty = options && 'src' in options && !options.src;
  return useStore(createLazyImage, isEmpty ? { ...options, src: null } : options);
}
