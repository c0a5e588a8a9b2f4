export { Dwell, type DwellProps } from './components/dwell.js';
export { Follow, type FollowProps, useFollowContext } from './components/follow.js';
export { InView, type InViewProps } from './components/in-view.js';
export { Lazy, type LazyProps } from './components/lazy.js';
export { LazyImage, type LazyImageProps } from './components/lazy-image.js';
export { LoadMore, type LoadMoreProps } from './components/load-more.js';
export { PullToRefresh, type PullToRefreshProps } from './components/pull-to-refresh.js';
export { Reveal, type RevealProps } from './components/reveal.js';
export { ScrollView, type ScrollViewProps, useScrollContext } from './components/scroll-view.js';
export { StickySection, type StickySectionProps } from './components/sticky-section.js';
export { VirtualList, type VirtualListProps } from './components/virtual-list.js';
export { Waypoint, type WaypointProps } from './components/waypoint.js';
export type * from './core.js';
export { mergeRefs } from './core.js';
export {
  useAnchor,
  useDwell,
  useFollow,
  useInView,
  useKeepFocus,
  useLazyImage,
  useLoadMore,
  usePlace,
  usePullToRefresh,
  useRestore,
  useReveal,
  useScroll,
  useScrollSpy,
  useSticky,
  useVirtualList,
  useWaypoint,
} from './hooks/index.js';
