import {
  type AnchorOptions,
  type AnchorStore,
  createAnchor,
  createDwell,
  createFollow,
  createInView,
  createKeepFocus,
  createLazyImage,
  createLoadMore,
  createPullToRefresh,
  createReveal,
  createScroll,
  createSticky,
  createWaypoint,
  type DwellOptions,
  type DwellStore,
  type FollowOptions,
  type FollowStore,
  type InViewOptions,
  type InViewStore,
  type KeepFocusOptions,
  type KeepFocusStore,
  type LazyImageOptions,
  type LazyImageStore,
  type LoadMoreOptions,
  type LoadMoreStore,
  type PullToRefreshOptions,
  type PullToRefreshStore,
  type RevealOptions,
  type RevealStore,
  type ScrollOptions,
  type ScrollStore,
  type StickyOptions,
  type StickyStore,
  type WaypointOptions,
  type WaypointStore,
} from '../core.js';
import { useStore } from './use-store.js';

/** Tells whether an element is in view. */
export function useInView(options?: InViewOptions): InViewStore {
  return useStore(createInView, options);
}

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function useFollow(options?: FollowOptions): FollowStore {
  return useStore(createFollow, options);
}

/** Holds the row being read still, whatever changes above it. `ref` goes on the scroller. */
export function useAnchor(options?: AnchorOptions): AnchorStore {
  return useStore(createAnchor, options);
}

/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function useLoadMore(options: LoadMoreOptions): LoadMoreStore {
  return useStore(createLoadMore, options);
}

/** Tells whether an element is above, inside or below the view, and calls back as that changes. */
export function useWaypoint(options?: WaypointOptions): WaypointStore {
  return useStore(createWaypoint, options);
}

/** Counts an impression: the element was visible, in a visible tab, for a continuous time. */
export function useDwell(options?: DwellOptions): DwellStore {
  return useStore(createDwell, options);
}

/** Loads an image when it comes near, leaving the markup to you. */
export function useLazyImage(options?: LazyImageOptions): LazyImageStore {
  return useStore(createLazyImage, options);
}

/** Animates an element on mount and as it comes into and goes out of view. */
export function useReveal(options?: RevealOptions): RevealStore {
  return useStore(createReveal, options);
}

/** The position of a scroller as signals. `ref` takes the scroller or `document.documentElement`. */
export function useScroll(options?: ScrollOptions): ScrollStore {
  return useStore(createScroll, options);
}

/** Tells whether an element with `position: sticky` and a `top` is stuck. */
export function useSticky(options?: StickyOptions): StickyStore {
  return useStore(createSticky, options);
}

/** Refreshes when the reader pulls down at the top. `ref` goes on the scroller or on its content. */
export function usePullToRefresh(options?: PullToRefreshOptions): PullToRefreshStore {
  return useStore(createPullToRefresh, options);
}

/** Keeps the focused element fully in view. `ref` goes on the scroller. */
export function useKeepFocus(options?: KeepFocusOptions): KeepFocusStore {
  return useStore(createKeepFocus, options);
}
