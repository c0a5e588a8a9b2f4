export { allKeys } from './stores/follow/extras/all-keys.js';
export { capRows } from './stores/follow/extras/cap-rows.js';
export { countUnread } from './stores/follow/extras/count-unread.js';
export { eitherEdge } from './stores/follow/extras/either-edge.js';
export { keepPlace } from './stores/follow/extras/keep-place.js';
export { limitFollow } from './stores/follow/extras/limit-follow.js';
export { openInPlace } from './stores/follow/extras/open-in-place.js';
export { pauseForReader } from './stores/follow/extras/pause-for-reader.js';
export {
  type PlacesOptions,
  places,
  type ScrollToRowOptions,
} from './stores/follow/extras/places.js';
export { reportFollowing } from './stores/follow/extras/report-following.js';
export { smoothMoves } from './stores/follow/extras/smooth-moves.js';
export { type TurnAtTopOptions, turnAtTop } from './stores/follow/extras/turn-at-top.js';
export { watchWrappers } from './stores/follow/extras/watch-wrappers.js';
export type { Place } from './stores/follow/place.js';
export { addSteps } from './stores/follow/steps.js';
export type { FollowSeam, FollowSteps } from './stores/follow/types.js';
export { enterDelay } from './stores/in-view/enter-delay.js';
export type { InViewSeam } from './stores/in-view/kernel.js';
export type { Extra } from './stores/lifecycle/extra.js';
export { eitherEnd } from './stores/load-more/either-end.js';
export { wideRows } from './stores/load-more/wide-rows.js';
export { reachAnywhere } from './stores/view/reach-anywhere.js';
export type { ViewSeam } from './stores/view/seam.js';
export { tallElements } from './stores/view/tall-elements.js';
export { sideways } from './stores/virtual/sideways.js';
export { type StickyHeadersOptions, stickyHeaders } from './stores/virtual/sticky-headers.js';
export { type TableRowsOptions, tableRows } from './stores/virtual/table-rows.js';
