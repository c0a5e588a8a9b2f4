// A file for each hook: a bundler puts a module whole into one chunk, with all that it uses.
export { useAnchor } from './use-anchor.js';
export { useDwell } from './use-dwell.js';
export { useFollow } from './use-follow.js';
export { useInView } from './use-in-view.js';
export { useKeepFocus } from './use-keep-focus.js';
export { useLazyImage } from './use-lazy-image.js';
export { useLoadMore } from './use-load-more.js';
export { usePlace } from './use-place.js';
export { usePullToRefresh } from './use-pull-to-refresh.js';
export { useRestore } from './use-restore.js';
export { useReveal } from './use-reveal.js';
export { useScroll } from './use-scroll.js';
export { useScrollSpy } from './use-scroll-spy.js';
export { useSticky } from './use-sticky.js';
export { useVirtualList } from './use-virtual-list.js';
export { useWaypoint } from './use-waypoint.js';
