import {
  createLazyImage,
  type LazyImageOptions,
  type LazyImageStore,
} from '../stores/lazy-image/index.js';
import { setSource } from '../stores/lazy-image/source.js';

/**
 * A lazy image whose `ref` also puts back a source that the page has taken away, as a library does
 * that morphs the page into the server's markup.
 */
export function createKeptImage(options: LazyImageOptions): LazyImageStore {
  const store = createLazyImage(options);
  const attach = store.ref;
  /** The `src` that the markup came with, if any. */
  let placeholder: string | undefined;
  let kept: Parameters<typeof setSource>[1] = options;

  store.ref = (element) => {
    placeholder ??= element?.getAttribute('src') ?? '';
    attach(element);
    if (element?.tagName !== 'IMG' || store.status.peek() === 'idle') {
      kept = options;
      return;
    }
    const image = element as HTMLImageElement;
    const { srcset, sizes } = image;
    const src = image.getAttribute('src');
    const isOurs = src === options.src || src === options.fallback;
    if (srcset || (src && (isOurs || src !== placeholder))) kept = { src, srcset, sizes };
    else setSource(image, kept);
  };
  return store;
}
