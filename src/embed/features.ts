import type { ReadonlySignal } from '@preact/signals-core';
import { createDwell } from '../stores/dwell.js';
import { createFollow } from '../stores/follow/index.js';
import { createInView } from '../stores/in-view.js';
import { createLazyImage } from '../stores/lazy-image/index.js';
import { createLoadMore } from '../stores/load-more.js';
import { createReveal } from '../stores/reveal/index.js';
import type { Store } from '../stores/shared/options.js';
import { complain, PREFIX } from './attributes.js';
import { presets } from './presets.js';

export type Options = Record<string, unknown>;

export function emit(element: Element, name: string, detail: object = {}): void {
  element.dispatchEvent(
    new CustomEvent(`scrollet:${name}`, { bubbles: true, composed: true, detail }),
  );
}

export interface Feature {
  /** Its name in attributes. */
  attribute: string;
  /** Makes the store, and names the signals that show as attributes and events. */
  create(options: Options, element: Element): [Store, Record<string, ReadonlySignal<unknown>>];
  /** Turns what the attributes say into what the store takes. `false` holds the store back. */
  adapt?(options: Options, element: Element, painted: boolean): unknown;
}

/** Asks the page's listeners for more. Any of their promises can end the list with `false`. */
async function askForMore(element: Element, signal: AbortSignal): Promise<boolean> {
  const pages: unknown[] = [];
  let listening = true;
  emit(element, 'load-more', {
    signal,
    waitUntil: (page: unknown): void => {
      if (listening) pages.push(page);
      else complain(element, 'call waitUntil before the listener returns or awaits.');
    },
  });
  listening = false;
  return !(await Promise.all(pages)).includes(false);
}

export const features: Record<string, Feature> = {
  follow: {
    attribute: 'follow',
    create(options) {
      const store = createFollow(options);
      return [store, { following: store.following, unread: store.unread }];
    },
  },
  inView: {
    attribute: 'in-view',
    create(options) {
      const store = createInView(options);
      return [store, { visible: store.inView }];
    },
  },
  dwell: {
    attribute: 'dwell',
    create(options, element) {
      options.onStart = () => emit(element, 'dwell-start');
      options.onEnd = () => emit(element, 'dwell-end');
      const store = createDwell(options);
      return [store, { seen: store.seen }];
    },
  },
  lazyImage: {
    attribute: 'lazy-image',
    create(options) {
      const store = createLazyImage(options);
      return [store, { status: store.status }];
    },
    adapt({ src, srcset }, element) {
      if (src || srcset) return;
      // The store would take the image's own source away.
      complain(element, `a lazy image needs ${PREFIX}src or ${PREFIX}srcset.`);
      return false;
    },
  },
  reveal: {
    attribute: 'reveal',
    create(options, element) {
      options.onEnter = () => emit(element, 'enter');
      options.onLeave = () => emit(element, 'leave');
      return [createReveal(options), {}];
    },
    adapt(options, _, painted) {
      options.initial ??= painted;
      if (!options.animate) options.enter ??= 'fadeIn';
      for (const moment of ['animate', 'enter', 'leave']) {
        options[moment] &&= {
          keyframes: presets[options[moment] as string],
          duration: options.duration,
        };
      }
    },
  },
  loadMore: {
    attribute: 'load-more',
    create(options, element) {
      const load = (signal: AbortSignal): Promise<boolean> => askForMore(element, signal);
      const store = createLoadMore(Object.assign(options, { load }));
      return [store, { loading: store.loading, error: store.error, done: store.done }];
    },
  },
};
