import { createDwell } from '../stores/dwell.js';
import { createFollow } from '../stores/follow/index.js';
import { createInView } from '../stores/in-view.js';
import { createLazyImage } from '../stores/lazy-image/index.js';
import type { Store } from '../stores/lifecycle/options.js';
import { createLoadMore } from '../stores/load-more.js';
import { createReveal } from '../stores/reveal/index.js';
import { complain, type Options, PREFIX } from './attributes.js';
import { presets } from './presets.js';

export interface Feature {
  create(options: never): Store;
  /** The signals that show as attributes and events: the name they show by, and the store's. */
  state: Record<string, string>;
  /** Turns what the attributes say into what the store takes. `false` holds the store back. */
  adapt?(options: Options, element: Element, painted: boolean): unknown;
}

export const features: Record<string, Feature> = {
  follow: { create: createFollow, state: { following: 'following', unread: 'unread' } },
  // Its own name is taken by the attribute that switches it on.
  inView: { create: createInView, state: { visible: 'inView' } },
  dwell: { create: createDwell, state: { seen: 'seen' } },
  lazyImage: {
    create: createLazyImage,
    state: { status: 'status' },
    adapt({ src, srcset }, element) {
      if (src || srcset) return;
      // The store would take the image's own source away.
      complain(element, `a lazy image needs ${PREFIX}src or ${PREFIX}srcset.`);
      return false;
    },
  },
  reveal: {
    create: createReveal,
    state: {},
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
  loadMore: { create: createLoadMore, state: { loading: 'loading', error: 'error', done: 'done' } },
};
