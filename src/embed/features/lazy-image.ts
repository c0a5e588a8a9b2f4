import { createLazyImage } from '../../stores/lazy-image/index.js';
import { complain, PREFIX } from '../attributes.js';
import type { Feature } from '../feature.js';
import { createKeptImage } from '../kept-image.js';
import { amount, ancestor, anyText, flag, lengths } from '../kinds.js';

export const lazyImage: Feature = {
  name: 'lazyImage',
  create: createKeptImage,
  members: { createLazyImage },
  options: {
    disabled: flag,
    eager: flag,
    delay: amount,
    margin: lengths,
    root: ancestor,
    src: anyText,
    srcset: anyText,
    sizes: anyText,
    fallback: anyText,
  },
  state: [['status', 'status']],
  adapt({ src, srcset }, element) {
    if (src || srcset) return;
    // The store would take the image's own source away.
    complain(element, `a lazy image needs ${PREFIX}src or ${PREFIX}srcset.`);
    return false;
  },
};
