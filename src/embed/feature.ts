import type { Store } from '../stores/lifecycle/options.js';
import type { Kind } from './kinds.js';

export type Options = Record<string, unknown>;

/** A store, and how attributes map to it. One script may hand this to another to run. */
export interface Feature<Made extends Store = Store> {
  /** As `storesOf` lists it. Its attribute is this name, hyphenated. */
  name: string;
  /** Gives way to a feature of the same name that is not mini. */
  mini?: boolean;
  create(options: never): Made;
  /** What it adds to the `Scrollet` global. */
  members: object;
  /** The options that attributes can set. */
  options: Record<string, Kind>;
  /** The signals that show as attributes and events: the name they show by, and the store's. */
  state: [shown: string, key: string][];
  /**
   * Turns what the attributes say into what the store takes, before the store is made and after
   * each change. `before` is the mini store that it replaces. `false` holds the store back.
   */
  adapt?(options: Options, element: Element, painted: boolean, before?: Made): unknown;
}
