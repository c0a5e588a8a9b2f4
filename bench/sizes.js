// The other libraries that the docs weigh, by the names that their tables use. The default export is
// a configuration for size-limit, so that they are weighed exactly as Scrollet is.
import { inBench } from './lib/paths.js';

const from = (file, names) => ({ [inBench(`node_modules/${file}`)]: names });
const virtua = (names) => from('virtua/lib/index.js', names);
const virtuoso = (names) => from('react-virtuoso/dist/index.mjs', names);
const stickToBottom = (names) => from('use-stick-to-bottom/dist/index.js', names);
const infiniteHook = from('react-infinite-scroll-hook/dist/index.mjs', 'useInfiniteScroll');

/** What stands beside one import of ours. */
const libraries = {
  'react-intersection-observer': from(
    'react-intersection-observer/dist/index.mjs',
    '{ useInView }',
  ),
  'react-scroll-delay-action': from('react-scroll-delay-action/index.js', 'DelayAction'),
  'react-infinite-scroll-hook': infiniteHook,
  'react-infinite-scroll-component': from(
    'react-infinite-scroll-component/dist/index.es.js',
    'InfiniteScroll',
  ),
  "use-stick-to-bottom's hook": stickToBottom('{ useStickToBottom }'),
  "use-stick-to-bottom's component": stickToBottom('{ StickToBottom }'),
  "virtua's VList": virtua('{ VList }'),
  'react-waypoint': from('react-waypoint/es/index.js', '{ Waypoint }'),
  'react-lazyload': from('react-lazyload/lib/index.js', 'LazyLoad'),
  'react-lazy-images': from('react-lazy-images/dist/react-lazy-images.es.js', '{ LazyImage }'),
  'react-awesome-reveal': from('react-awesome-reveal/dist/index.js', '{ Fade }'),
  '@cantonjs/react-scroll-view': from(
    '@cantonjs/react-scroll-view/es/index.js',
    '{ ScrollView, StickySection, RefreshControl }',
  ),
  'auto-scroll-container': from('auto-scroll-container/dist/index.modern.js', 'AutoScroll'),
};

const virtuaLog = { ...virtua('{ Virtualizer }'), ...stickToBottom('{ useStickToBottom }') };

/** What stands beside a whole screen of ours. */
export const stacks = {
  'virtua + use-stick-to-bottom': virtuaLog,
  'TanStack Virtual': from('@tanstack/react-virtual/dist/esm/index.js', '{ useVirtualizer }'),
  'virtua + use-stick-to-bottom + react-infinite-scroll-hook': { ...virtuaLog, ...infiniteHook },
  "react-virtuoso's GroupedVirtuoso": virtuoso('{ GroupedVirtuoso }'),
  "react-virtuoso's VirtuosoGrid": virtuoso('{ VirtuosoGrid }'),
};

export default Object.entries({ ...libraries, ...stacks }).map(([name, imports]) => ({
  name,
  import: imports,
  ignore: ['react', 'react-dom'],
}));
