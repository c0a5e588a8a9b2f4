import type { ReadonlySignal } from '@preact/signals-core';
import type { Motion } from '../../dom/moves/glide.js';
import type { Alignment } from '../../dom/moves/landing.js';
import type { Store } from '../lifecycle/options.js';

export type ScrollDirection = 'up' | 'down' | 'left' | 'right';

/** The point `content` of the way through the content, put `view` of the way along the view. */
export interface ScrollFraction {
  content: number;
  /** Default `0`. */
  view?: number;
}

/** Pixels from the start, or a fraction. */
export type ScrollPlace = number | ScrollFraction;

/** A place on the main axis, an element, or places on either axis. */
export type ScrollTarget = ScrollPlace | Element | { x?: ScrollPlace; y?: ScrollPlace };

export interface ScrollMotion extends Motion {
  /**
   * Where an element or a fraction goes: 0 is the start of the view, 0.5 the middle, 1 the end.
   * `'nearest'` moves only as far as needed, or not at all. Default `0`.
   */
  view?: Alignment;
}

export interface ScrollOptions {
  /** Makes x the main axis, which `progress`, `atStart` and `atEnd` describe. Default `false`. */
  horizontal?: boolean;
  /** How close to an end counts as at it, in pixels. Default `1`. */
  tolerance?: number;
  /** Keeps the fractional position when the view is resized. Default `false`. */
  keepPosition?: boolean;
  /**
   * The blank space before and after the content, as fractions of the view. Fractions of the
   * content leave it out. Default `0`.
   */
  space?: number | readonly [before: number, after: number];
  /** Called while scrolling, at most once a frame. */
  onScroll?: (scroll: ScrollStore) => void;
  onScrollStart?: (scroll: ScrollStore) => void;
  /** Called once for every start, when the offset has rested for 150 ms. */
  onScrollEnd?: (scroll: ScrollStore) => void;
  /** Called each time `atStart` turns true. */
  onStartReached?: (scroll: ScrollStore) => void;
  /** Called each time `atEnd` turns true. */
  onEndReached?: (scroll: ScrollStore) => void;
}

export interface ScrollStore extends Store {
  /** Pixels from where the content starts. Never negative, also from right to left. */
  x: ReadonlySignal<number>;
  /** Pixels from where the content starts. Never negative, also in a reversed column. */
  y: ReadonlySignal<number>;
  /** From 0 at the start to 1 at the end. Content that does not overflow is at 1. */
  progress: ReadonlySignal<number>;
  /** The way the view last moved on screen; undefined before the first scroll. */
  direction: ReadonlySignal<ScrollDirection | undefined>;
  scrolling: ReadonlySignal<boolean>;
  atStart: ReadonlySignal<boolean>;
  atEnd: ReadonlySignal<boolean>;
  /** True from the first time `atEnd` is, until `ref` is given a scroller anew. */
  reachedEnd: ReadonlySignal<boolean>;
  /** Resolves to `true` on arriving, and to `false` when the reader or a later move interrupts. */
  scrollTo: (target: ScrollTarget, motion?: ScrollMotion) => Promise<boolean>;
  /**
   * The position as fractions, to save and hand back to `scrollTo`. `view` picks the point of
   * the view that is described. Default: the one that `scrollTo` last used, or 0.
   */
  getPosition: (view?: number) => { x: ScrollFraction; y: ScrollFraction };
}
