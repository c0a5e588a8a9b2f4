export { allKeys } from './stores/follow/extras/all-keys.js';
export { capRows } from './stores/follow/extras/cap-rows.js';
export { type CountUnreadAdds, countUnread } from './stores/follow/extras/count-unread.js';
export { eitherEdge } from './stores/follow/extras/either-edge.js';
export { keepPlace } from './stores/follow/extras/keep-place.js';
export { limitFollow } from './stores/follow/extras/limit-follow.js';
export { openInPlace } from './stores/follow/extras/open-in-place.js';
export { pauseForReader } from './stores/follow/extras/pause-for-reader.js';
export { type PlacesAdds, type PlacesOptions, places } from './stores/follow/extras/places.js';
export { reportFollowing } from './stores/follow/extras/report-following.js';
export { type SmoothMovesAdds, smoothMoves } from './stores/follow/extras/smooth-moves.js';
export {
  type TurnAtTopAdds,
  type TurnAtTopOptions,
  turnAtTop,
} from './stores/follow/extras/turn-at-top.js';
export { watchWrappers } from './stores/follow/extras/watch-wrappers.js';
export { addSteps } from './stores/follow/steps.js';
export type { FollowSeam, FollowSteps } from './stores/follow/types.js';
export { holdThroughFlings } from './stores/hold-through-flings.js';
export { enterDelay } from './stores/in-view/enter-delay.js';
export type { InViewSeam } from './stores/in-view/kernel.js';
export type { AddsOf, Extra } from './stores/lifecycle/extra.js';
export { eitherEnd } from './stores/load-more/either-end.js';
export { wideRows } from './stores/load-more/wide-rows.js';
export type { Place } from './stores/place/place.js';
export type { ScrollToRowOptions } from './stores/place/row-target.js';
export { reachAnywhere } from './stores/view/reach-anywhere.js';
export type { ViewSeam } from './stores/view/seam.js';
export { tallElements } from './stores/view/tall-elements.js';
export { drawAhead } from './stores/virtual/extras/draw-ahead.js';
export { endKeys } from './stores/virtual/extras/end-keys.js';
export { type FullTextOptions, fullText } from './stores/virtual/extras/full-text/index.js';
export { glideToIndex } from './stores/virtual/extras/glide-to-index.js';
export { grid } from './stores/virtual/extras/grid/index.js';
export { keepRows } from './stores/virtual/extras/keep-rows.js';
export { keepSelection } from './stores/virtual/extras/keep-selection.js';
export { limitHeight } from './stores/virtual/extras/limit-height.js';
export { partialList } from './stores/virtual/extras/partial-list.js';
export { sideways } from './stores/virtual/extras/sideways.js';
export { snapRows } from './stores/virtual/extras/snap-rows.js';
export {
  type StickyHeadersOptions,
  stickyHeaders,
} from './stores/virtual/extras/sticky-headers/index.js';
export { type TableRowsOptions, tableRows } from './stores/virtual/extras/table-rows.js';
