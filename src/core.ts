export { type AnchorOptions, type AnchorStore, createAnchor } from './stores/anchor/index.js';
export { createDwell, type DwellOptions, type DwellStore } from './stores/dwell/index.js';
export type { FollowMeasures } from './stores/follow/extras/limit-follow.js';
export { createFollow, type FollowOptions, type FollowStore } from './stores/follow/index.js';
export type { FollowBehavior } from './stores/follow/types.js';
export { createInView, type InViewOptions, type InViewStore } from './stores/in-view/index.js';
export {
  createKeepFocus,
  type KeepFocusOptions,
  type KeepFocusStore,
} from './stores/keep-focus/index.js';
export { createLazy, type LazyOptions, type LazyStore } from './stores/lazy.js';
export {
  createLazyImage,
  type ImageStatus,
  type LazyImageOptions,
  type LazyImageStore,
} from './stores/lazy-image/index.js';
export type { Margin, Root, Store } from './stores/lifecycle/options.js';
export {
  createLoadMore,
  type LoadMoreOptions,
  type LoadMoreStore,
} from './stores/load-more/index.js';
export { type AnyRef, mergeRefs } from './stores/merge-refs.js';
export { createPlace, type PlaceOptions, type PlaceStore } from './stores/place/index.js';
export type { Place } from './stores/place/place.js';
export type { ScrollToRowOptions } from './stores/place/row-target.js';
export {
  createPullToRefresh,
  type PullStatus,
  type PullToRefreshOptions,
  type PullToRefreshStore,
} from './stores/pull-to-refresh.js';
export { createRestore, type RestoreOptions, type RestoreStore } from './stores/restore/index.js';
export { createReveal, type RevealOptions, type RevealStore } from './stores/reveal/index.js';
export type { AnimationStep, RevealAnimation } from './stores/reveal/play.js';
export { createScroll } from './stores/scroll/index.js';
export type {
  ScrollDirection,
  ScrollFraction,
  ScrollMotion,
  ScrollOptions,
  ScrollPlace,
  ScrollStore,
  ScrollTarget,
} from './stores/scroll/types.js';
export {
  createScrollSpy,
  type ScrollSpyOptions,
  type ScrollSpyStore,
} from './stores/scroll-spy/index.js';
export { createSticky, type StickyOptions, type StickyStore } from './stores/sticky.js';
export { createVirtualList, type VirtualListOptions } from './stores/virtual/index.js';
export type { ItemSource } from './stores/virtual/model/items.js';
export type {
  ScrollToIndexOptions,
  VirtualListStore,
  VirtualRow,
} from './stores/virtual/types.js';
export { createWaypoint } from './stores/waypoint/index.js';
export type {
  WaypointChange,
  WaypointOptions,
  WaypointPosition,
  WaypointStore,
} from './stores/waypoint/types.js';
