import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { listen } from '../pool/events.js';
import type { Stop } from '../pool/subscribe.js';
import { createRef } from './shared/create-ref.js';
import type { Margin, Rooted, Store } from './shared/options.js';
import { stopAll } from './shared/stop-all.js';
import { watchView } from './shared/watch-view.js';

export type ImageStatus = 'idle' | 'loading' | 'loaded' | 'error';

export interface LazyImageOptions extends Rooted {
  src?: string | null;
  srcset?: string | null;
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
  /** Called once per source, when it fails. */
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

function setSource(image: Element, src?: string | null, srcset?: string | null): void {
  // `srcset` first: some engines start fetching the moment `src` is set.
  for (const [name, value] of Object.entries({ srcset, src })) {
    if (value) image.setAttribute(name, value);
    else image.removeAttribute(name);
  }
}

/**
 * Loads an image when it comes near. On an `<img>` the store writes `src` and `srcset`. On any
 * other element it preloads `src`, or with no `src` reports on the image that you render inside.
 */
export function createLazyImage(options: LazyImageOptions = {}): LazyImageStore {
  const status = signal<ImageStatus>('idle');
  const currentSrc = signal<string>();
  /** The last outcome reported, so that none is reported twice for one source. */
  let reported: string | undefined;
  let request: (() => void) | false | undefined;

  const set = (next: ImageStatus, url?: string): void => {
    batch(() => {
      status.value = next;
      currentSrc.value = url;
    });
  };

  const retry = (): void => {
    if (request && status.peek() === 'error') request();
  };

  const start = (element: Element): Stop => {
    const { src, srcset } = options;
    const hasSource = src || srcset;
    const isImage = element.tagName === 'IMG';
    let image = (isImage ? element : hasSource && new Image()) as HTMLImageElement | undefined;
    // Markup from the server is loading already, or has loaded. Writing it again would refetch.
    let adopted =
      isImage &&
      hasSource &&
      Object.entries({ src, srcset }).every(
        ([name, value]) => element.getAttribute(name) === (value || null),
      );
    /** Counts requests, so that the late result of an earlier one is known for what it is. */
    let attempt = 0;

    const report = (outcome: 'loaded' | 'error', url?: string): void => {
      const key = [outcome, src, srcset].join();
      const isNew = key !== reported;
      reported = key;
      set(outcome, url);
      if (isNew) options[outcome === 'loaded' ? 'onLoad' : 'onError']?.(image as HTMLImageElement);
    };

    const onLoad = async (): Promise<void> => {
      const own = attempt;
      const loaded = image as HTMLImageElement;
      // Decoding can fail for an image that will show all the same, such as a very large one.
      await loaded.decode?.().catch(() => {});
      if (own !== attempt) return;
      const url = loaded.currentSrc || loaded.src;
      if (status.peek() === 'error') currentSrc.value = url;
      else report('loaded', url);
    };

    const onError = (): void => {
      adopted = false;
      attempt++;
      // After an error it is the fallback that failed.
      if (status.peek() === 'error') return;
      if (hasSource && options.fallback) setSource(image as Element, options.fallback);
      report('error');
    };

    const onEvent = (event: Event): void => {
      if ((event.target as Element | null)?.tagName === 'IMG')
        image = event.target as HTMLImageElement;
      else if (!hasSource) return;
      if (event.type === 'load') onLoad();
      else onError();
    };

    request =
      !(isImage && !hasSource) &&
      (() => {
        attempt++;
        set('loading');
        if (!image) return;
        // The store decides when to load; the browser's own laziness would only delay it.
        image.loading = 'eager';
        if (options.sizes) image.sizes = options.sizes;
        if (adopted) return;
        if (hasSource) setSource(image, src, srcset);
        else setSource(image, image.getAttribute('src'), image.srcset);
      });

    set('idle');
    if (image && !adopted) setSource(image);
    else if (image?.complete) {
      const settled = image;
      set('loading');
      // An SVG with no size has no natural width either, but it decodes.
      Promise.resolve(settled.naturalWidth || settled.decode?.()).then<unknown, unknown>(
        () => !attempt && onLoad(),
        () => !attempt && onError(),
      );
    }

    const source = image || element;
    return stopAll(
      listen(source, 'load', onEvent, { capture: true }),
      listen(source, 'error', onEvent, { capture: true }),
      listen(window, 'online', () => retry()),
      () => {
        attempt++;
        request = false;
      },
    );
  };

  const attach = createRef(start, () => [options.src, options.srcset]);

  const waits = (): boolean => !!request && !options.disabled && status.peek() === 'idle';
  const watch = createRef(
    (element) => {
      const begin = (near: boolean): void => {
        if (near && waits()) (request as () => void)();
        if (!waits()) watch(element);
      };
      if (options.eager) begin(true);
      return waits() && watchView(element, options, begin, options.margin ?? 200);
    },
    () => [options.margin, !options.eager, options.src, options.srcset, waits()],
    options,
  );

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
