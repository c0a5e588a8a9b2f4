export { createDwell, type DwellOptions, type DwellStore } from '../stores/dwell/kernel.js';
export { createFollow } from '../stores/follow/kernel.js';
export type { FollowOptions, FollowStore } from '../stores/follow/types.js';
export { createInView, type InViewOptions, type InViewStore } from '../stores/in-view/kernel.js';
export type { Margin, Root, Store } from '../stores/lifecycle/options.js';
export {
  createLoadMore,
  type LoadMoreOptions,
  type LoadMoreStore,
} from '../stores/load-more/mini.js';
export { type AnyRef, mergeRefs } from '../stores/merge-refs.js';
export { createVirtualList } from '../stores/virtual/kernel.js';
export type { ItemSource } from '../stores/virtual/model/items.js';
export type {
  ScrollToIndexOptions,
  VirtualListOptions,
  VirtualListStore,
  VirtualRow,
} from '../stores/virtual/types.js';
