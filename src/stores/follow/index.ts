import type { AddsOf, OptionsOf } from '../lifecycle/extra.js';
import { allKeys } from './extras/all-keys.js';
import { type CapRowsOptions, capRows } from './extras/cap-rows.js';
import { type CountUnreadAdds, countUnread } from './extras/count-unread.js';
import { type EitherEdgeOptions, eitherEdge } from './extras/either-edge.js';
import { followFlings } from './extras/follow-flings.js';
import { keepPlace } from './extras/keep-place.js';
import { type LimitFollowOptions, limitFollow } from './extras/limit-follow.js';
import { type OpenInPlaceOptions, openInPlace } from './extras/open-in-place.js';
import { pauseForReader } from './extras/pause-for-reader.js';
import { type ReportFollowingOptions, reportFollowing } from './extras/report-following.js';
import {
  type SmoothMovesAdds,
  type SmoothMovesOptions,
  smoothMoves,
} from './extras/smooth-moves.js';
import { createFollow as createKernel } from './kernel.js';
import type * as kernel from './types.js';

export interface FollowOptions
  extends kernel.FollowOptions,
    CapRowsOptions,
    EitherEdgeOptions,
    LimitFollowOptions,
    OpenInPlaceOptions,
    ReportFollowingOptions,
    SmoothMovesOptions {}

export interface FollowStore
  extends Omit<kernel.FollowStore, 'scrollToEnd'>,
    CountUnreadAdds,
    SmoothMovesAdds {}

/** The extras that the full entries come with. */
export const FOLLOW_EXTRAS: kernel.FollowExtra[] = [
  allKeys,
  capRows,
  countUnread,
  eitherEdge,
  followFlings,
  keepPlace,
  limitFollow,
  openInPlace,
  pauseForReader,
  reportFollowing,
  smoothMoves,
];

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function createFollow<Extras extends kernel.FollowExtra[]>(
  options: (FollowOptions & OptionsOf<Extras>) | undefined,
  ...extras: Extras
): FollowStore & AddsOf<Extras>;
/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function createFollow(options?: FollowOptions): FollowStore;
export function createFollow(options?: FollowOptions, ...extras: kernel.FollowExtra[]): unknown {
  return createKernel(options, ...FOLLOW_EXTRAS, ...extras);
}
