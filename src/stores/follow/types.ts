import type { ReadonlySignal } from '@preact/signals-core';
import type { Store } from '../lifecycle/options.js';

export type FollowBehavior = 'instant' | 'smooth';

/** Distances count from where following last began: opening, coming back, or `scrollToEnd`. */
export interface FollowMeasures {
  /** The distance that reaches the end. */
  max: number;
  /** The distance followed so far. */
  min: number;
  viewHeight: number;
  scrollHeight: number;
  scrollTop: number;
}

export interface FollowOptions {
  /** Where new rows arrive. Default `'bottom'`. */
  edge?: 'bottom' | 'top';
  /** How close to the end, in pixels, the reader must come for following to resume. Default `40`. */
  tolerance?: number;
  /** Stops following. The reading position is still kept and `scrollToEnd` works. Default `false`. */
  disabled?: boolean;
  /** How growth is followed. Default `'instant'`, or `'smooth'` when `scroll` is given. */
  behavior?: FollowBehavior;
  /** Whether to open at the end. Default `true`. */
  initial?: boolean;
  /** How to get to the end on opening. Default `'instant'`. */
  initialBehavior?: FollowBehavior;
  /** The app's own animator for smooth moves. It may return a function that cancels the move. */
  scroll?: (element: HTMLElement, offset: number) => unknown;
  /** Returns how far to follow, in pixels. Less than `max` stops there and releases. */
  limit?: (measures: FollowMeasures) => number;
  /** Keeps only this many of the newest rows. For DOM that no framework owns. Default: all. */
  max?: number;
  /** A selector for the rows that `unread` and `max` count. Default: the children of the list. */
  rows?: string;
  /** Called when following stops or resumes. */
  onChange?: (following: boolean) => void;
}

export interface FollowStore extends Store {
  following: ReadonlySignal<boolean>;
  /** The rows added at the followed edge since the reader left. */
  unread: ReadonlySignal<number>;
  /** Goes to the end and follows again. */
  scrollToEnd: (options?: { behavior?: FollowBehavior }) => void;
  /** Stops following until the reader comes back. */
  release: () => void;
}
