import type { ReadonlySignal } from '@preact/signals-core';
import type { Rooted, Store } from '../lifecycle/options.js';

/** When `horizontal`, 'above' is to the left and 'below' to the right. */
export type WaypointPosition = 'above' | 'inside' | 'below' | 'invisible';

/** Pixels are measured from the window's top edge, or its left edge when `horizontal`. */
export interface WaypointChange {
  currentPosition: WaypointPosition;
  /** Undefined in the first change. */
  previousPosition: WaypointPosition | undefined;
  waypointTop: number;
  waypointBottom: number;
  viewportTop: number;
  viewportBottom: number;
}

export interface WaypointOptions extends Rooted {
  /** Moves the top boundary inward: pixels, `'20px'` or `'20%'` of the view. Default `0`. */
  topOffset?: number | string;
  /** Moves the bottom boundary inward: pixels, `'20px'` or `'20%'` of the view. Default `0`. */
  bottomOffset?: number | string;
  /** Measures from left to right. Default `false`. */
  horizontal?: boolean;
  /** Fires enter and leave for a waypoint that was jumped over. Default `true`. */
  fireOnRapidScroll?: boolean;
  onEnter?: (change: WaypointChange) => void;
  onLeave?: (change: WaypointChange) => void;
  onPositionChange?: (change: WaypointChange) => void;
}

export interface WaypointStore extends Store {
  /** 'invisible' until measured and while the element is not displayed. */
  position: ReadonlySignal<WaypointPosition>;
}
