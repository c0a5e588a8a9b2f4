import { createWaypoint, type WaypointOptions, type WaypointStore } from '../stores/waypoint.js';
import { useStore } from './use-store.js';

/** Tells whether an element is above, inside or below the view, and calls back as that changes. */
export function useWaypoint(options?: WaypointOptions): WaypointStore {
  return useStore(createWaypoint, options);
}
