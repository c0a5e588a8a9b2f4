import {
  createLazyImage,
  type LazyImageOptions,
  type LazyImageStore,
} from '../stores/lazy-image/index.js';
import { useStore } from './use-store.js';

/** Loads an image when it comes near, leaving the markup to you. */
export function useLazyImage(options?: LazyImageOptions): LazyImageStore {
  return useStore(createLazyImage, options);
}
