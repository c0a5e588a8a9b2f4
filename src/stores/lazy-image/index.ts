import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { listen } from '../../pool/events.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import type { Margin, Rooted, Store } from '../lifecycle/options.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import { watchView } from '../view/watch-view.js';
import { clearSource, setSource } from './source.js';

export type ImageStatus = 'idle' | 'loading' | 'loaded' | 'error';

export interface LazyImageOptions extends Rooted {
  /** The image's URL. While it and `srcset` are empty, nothing is requested. */
  src?: string | null;
  /** The candidates of a responsive image. */
  srcset?: string | null;
  /** The width that those candidates are chosen for. `'auto'` is the element's own. */
  sizes?: string;
  /** The URL of an image to show when the source fails. */
  fallback?: string;
  /** How early to load. Default `200`. */
  margin?: Margin;
  /** How long the image must stay near before it is requested, in milliseconds. Default `0`. */
  delay?: number;
  /** Loads at once. Default `false`. */
  eager?: boolean;
  /** Called once per source, when it has loaded and is decoded. */
  onLoad?: (image: HTMLImageElement) => void;
  /** Called once per source, when it has failed and any fallback has been tried. */
  onError?: (image: HTMLImageElement) => void;
}

export interface LazyImageStore extends Store {
  /** The state of the source. It stays 'error' while the fallback shows. */
  status: ReadonlySignal<ImageStatus>;
  /** The URL that is ready to show: the chosen candidate or the fallback. */
  currentSrc: ReadonlySignal<string | undefined>;
  /** Asks for a failed source again. */
  retry: () => void;
}

/** The URL that each recent source was shown by. The browser most likely has these at hand. */
const shown: Map<string, string | undefined> = /*#__PURE__*/ new Map();
const REMEMBERED = 1000;

/**
 * Loads an image when it comes near. On an `<img>` the store writes `src` and `srcset`. On any
 * other element it preloads them. With both left out it reports on the image that you render.
 */
export function createLazyImage(options: LazyImageOptions = {}): LazyImageStore {
  const status = signal<ImageStatus>('idle');
  const currentSrc = signal<string>();
  /** Asks for the current source, if there is one. */
  let request: (() => void) | undefined;

  const retry = (): void => {
    if (status.peek() === 'error') request?.();
  };

  const start = (element: Element): Stop => {
    const { src, srcset } = options;
    const writes = srcset || src !== undefined || 'src' in options;
    const key = `${[src, srcset]}`;
    const view = windowOf(element);
    let image = (
      element.tagName === 'IMG' ? element : writes ? new view.Image() : element.querySelector('img')
    ) as HTMLImageElement;
    // Markup from the server is loading already, or has loaded. Writing it again would refetch.
    const adopted =
      !writes || (image.getAttribute('src') === (src || null) && image.srcset === (srcset ?? ''));
    let showsFallback = false;
    let reported: ImageStatus | undefined;

    const set = (next: ImageStatus, url?: string): void =>
      batch(() => {
        status.value = next;
        currentSrc.value = url;
        watch(element);
      });

    const load = (): void => {
      showsFallback = false;
      hear('addEventListener');
      if (!adopted || reported) setSource(image, writes ? options : image, element);
      // The browser's own laziness would only add a wait, but `sizes="auto"` depends on it.
      if (image) image.loading = /^auto/.test(image.sizes) ? 'lazy' : 'eager';
      set('loading');
    };

    const settle = async (succeeded: unknown): Promise<void> => {
      // Decoding can fail for an image that will show all the same, such as a very large one.
      await (succeeded && image.decode?.().catch(() => {}));
      if (request !== load) return;
      if (!succeeded && !showsFallback && writes && options.fallback) {
        showsFallback = true;
        // Markup from the server can fail while idle, and coming near would then start it over.
        set('loading');
        return setSource(image, { src: options.fallback });
      }
      const outcome = succeeded && !showsFallback ? 'loaded' : 'error';
      set(outcome, succeeded ? image.currentSrc || image.src : undefined);
      if (shown.size > REMEMBERED) shown.clear();
      shown.set(key, showsFallback ? undefined : currentSrc.peek());
      if (outcome === reported) return;
      reported = outcome;
      options[outcome === 'loaded' ? 'onLoad' : 'onError']?.(image);
    };

    const onEvent = ({ type, target }: Event): void => {
      if (!writes) {
        if ((target as Element).tagName !== 'IMG') return;
        image = target as HTMLImageElement;
      }
      settle(type === 'load');
    };

    // Native listeners, as an image's events are shared with no one. Adding them twice is harmless.
    const hear = (method: 'addEventListener' | 'removeEventListener'): void => {
      for (const type of ['load', 'error']) (writes ? image : element)[method](type, onEvent, true);
    };

    request = !writes || src || srcset ? load : undefined;
    if (!adopted) clearSource(image);
    else if (request) {
      hear('addEventListener');
      // An SVG with no size has no natural width either, but it decodes.
      if (image?.complete && (image.currentSrc || image.src))
        Promise.resolve(image.naturalWidth || image.decode?.()).then(
          () => settle(true),
          () => settle(false),
        );
    }
    if (!adopted && !options.disabled && shown.get(key)) {
      // An observer and decoding would each take a frame, in which the image would blink.
      load();
      set('loaded', shown.get(key));
    } else set('idle');
    return () => {
      request = undefined;
      hear('removeEventListener');
    };
  };

  const begin = (near: boolean): unknown => near && request?.();
  const watch = createRootedRef(
    (element) => {
      if (!request || options.disabled) return;
      if (status.peek() === 'error') return listen(windowOf(element), 'online', retry);
      if (status.peek() !== 'idle') return;
      if (!options.eager) return watchView(element, options, begin, options.margin ?? 200);
      request();
    },
    () => [
      options.margin,
      options.eager,
      options.disabled,
      options.src,
      options.srcset,
      status.peek(),
    ],
    options,
  );
  const attach = createRootedRef(start, () => [options.src, options.srcset], {});

  return {
    status,
    currentSrc,
    retry,
    ref: (element) => {
      attach(element);
      watch(element);
    },
  };
}
