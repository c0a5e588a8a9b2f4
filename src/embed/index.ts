import { dwell } from './features/dwell.js';
import { follow } from './features/follow.js';
import { inView } from './features/in-view.js';
import { lazyImage } from './features/lazy-image.js';
import { loadMore } from './features/load-more.js';
import { restore } from './features/restore.js';
import { reveal } from './features/reveal.js';
import { scrollspy } from './features/scrollspy.js';
import { install } from './page.js';

const features = [follow, inView, dwell, lazyImage, reveal, loadMore, restore, scrollspy];

// An option means the same in every feature, so a bad value is reported whichever of them is on.
const options = Object.assign({}, ...features.map((feature) => feature.options));

install(features.map((feature) => ({ ...feature, options })));
