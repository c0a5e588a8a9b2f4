import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Change } from '../../pool/changes.js';
import type { ExtraFor } from '../lifecycle/extra.js';
import type { Store } from '../lifecycle/options.js';

export type FollowBehavior = 'instant' | 'smooth';

export interface FollowOptions {
  /** How close to the end, in pixels, the reader must come for following to resume. Default `40`. */
  tolerance?: number;
  /** Stops following. `scrollToEnd` still works. Default `false`. */
  disabled?: boolean;
}

export interface FollowStore extends Store {
  following: ReadonlySignal<boolean>;
  /** Goes to the end and follows again. */
  scrollToEnd: () => void;
  /** Stops following until the reader comes back. */
  release: () => void;
}

/**
 * What an extra does for one scroller. Each change, scroll or input causes a pass, which runs these
 * from `prepare` to `settle` before paint; `hold` to `move` only while the scroller shows.
 */
export interface FollowSteps {
  /** May change the content, before anything is measured. */
  prepare?(records: MutationRecord[]): void;
  /** May correct the offset. Returns how far the reader moved toward the end, if it can tell. */
  hold?(records: MutationRecord[]): number | undefined;
  /** May set `follows` and `jump`, and scroll. `growth` is how far the end moved away. */
  decide?(growth: number, step: number): void;
  /** Runs when a move to the end is due. Returns `true` to say that it has seen to that. */
  move?(): true | undefined;
  /** Takes note of how things now stand. */
  settle?(records: MutationRecord[]): void;
  /** Runs where app code may, so signals are written here. */
  publish?(): void;
  /** Runs on each call of `ref` with the same scroller, when options may have changed. */
  update?(): void;
  stop?(): void;
}

export type StepName = keyof FollowSteps | 'start';

/** What the follow kernel lets extras reach. Those marked as internal may change in any release. */
export interface FollowSeam {
  /** The extras of this store. One that needs another adds it here. */
  extras: Set<FollowExtra>;
  /** What was last published. */
  following: Signal<boolean>;
  /** The truth behind `following`, which is published only where app code may run. */
  follows: boolean;
  /** Set while a move to the end is due, whether following or not. */
  jump?: { behavior?: FollowBehavior } | false;
  /** The followed edge: 1 for the bottom, -1 for the top. */
  toward: number;
  /** How far a box is scrolled from the edge that is not followed. */
  offsetOf(box: Element): number;
  /** Runs a pass now. */
  sync(changes?: Change[]): void;
  /** Internal: whether this pass has evidence that the browser pulled the offset in. */
  isClamped?: boolean;
  /** Internal: runs one step of every extra. Set by `addSteps`. */
  run?(step: 'hold', records: MutationRecord[]): number | undefined;
  run?(step: StepName, ...given: unknown[]): unknown;
}

export type FollowExtra = ExtraFor<FollowSeam>;
