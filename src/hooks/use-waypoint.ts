import { createWaypoint } from '../stores/waypoint/index.js';
import type { WaypointOptions, WaypointStore } from '../stores/waypoint/types.js';
import { useStore } from './use-store.js';

/** Tells whether an element is above, inside or below the view, and calls back as that changes. */
export function useWaypoint(options?: WaypointOptions): WaypointStore {
  return useStore(createWaypoint, options);
}
