import { createDwell } from '../stores/dwell.js';
import { createFollow } from '../stores/follow/index.js';
import { createInView } from '../stores/in-view.js';
import { createLazyImage } from '../stores/lazy-image/index.js';
import { createLoadMore } from '../stores/load-more.js';
import { createReveal } from '../stores/reveal/index.js';
import { storesOf } from './bind.js';
import { observe } from './observe.js';

const api = {
  createDwell,
  createFollow,
  createInView,
  createLazyImage,
  createLoadMore,
  createReveal,
  observe,
  storesOf,
};

const host = window as { Scrollet?: typeof api };

// The first copy on a page serves it. The name alone proves nothing: an element's id can take it.
if (!host.Scrollet?.storesOf) {
  host.Scrollet = api;
  observe(document);
}
