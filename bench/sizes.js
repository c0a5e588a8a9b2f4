// A configuration for size-limit, so that the peers are weighed exactly as Scrollet is.
import { inBench, inRoot } from './lib/paths.js';

/** Our imports, then the peer's package, its file for bundlers and its imports. */
export const pairs = [
  ['useInView', 'react-intersection-observer', 'dist/index.mjs', '{ useInView }'],
  ['useFollow', 'use-stick-to-bottom', 'dist/index.js', '{ useStickToBottom }'],
  ['Follow', 'use-stick-to-bottom', 'dist/index.js', '{ StickToBottom }'],
  ['useLoadMore', 'react-infinite-scroll-hook', 'dist/index.mjs', 'useInfiniteScroll'],
  ['LoadMore', 'react-infinite-scroll-component', 'dist/index.es.js', 'InfiniteScroll'],
  ['Waypoint', 'react-waypoint', 'es/index.js', '{ Waypoint }'],
  ['useDwell', 'react-scroll-delay-action', 'index.js', 'DelayAction'],
  ['Lazy', 'react-lazyload', 'lib/index.js', 'LazyLoad'],
  ['LazyImage', 'react-lazy-images', 'dist/react-lazy-images.es.js', '{ LazyImage }'],
  ['LazyImage', 'react-lazy-load-image-component', 'build/index.js', '{ LazyLoadImage }'],
  ['Reveal, fadeIn', 'react-awesome-reveal', 'dist/index.js', '{ Fade }'],
  [
    'ScrollView, StickySection, PullToRefresh',
    '@cantonjs/react-scroll-view',
    'es/index.js',
    '{ ScrollView, StickySection, RefreshControl }',
  ],
  ['VirtualList', 'virtua', 'lib/index.js', '{ VList }'],
  ['useKeepFocus', 'auto-scroll-container', 'dist/index.modern.js', 'AutoScroll'],
];

function ourImports(names) {
  const [, fromIndex, preset] = names.match(/^(.*?)(?:, (fadeIn))?$/);
  return {
    [inRoot('dist/index.js')]: `{ ${fromIndex} }`,
    ...(preset && { [inRoot('dist/animations.js')]: `{ ${preset} }` }),
  };
}

export default pairs.flatMap(([ours, peer, file, theirs], index) => [
  { name: `ours ${index}`, import: ourImports(ours) },
  {
    name: `theirs ${index}`,
    import: { [inBench(`node_modules/${peer}/${file}`)]: theirs },
    ignore: ['react', 'react-dom'],
  },
]);
