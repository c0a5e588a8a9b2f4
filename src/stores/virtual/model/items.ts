export type RowKey = string | number;

/** An array, or anything that makes its items on demand. */
export interface ItemSource<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

/** The items at one moment. */
export interface Items {
  source: ItemSource<unknown>;
  /** Kept apart, as an app may push onto the same array. */
  length: number;
  getKey?: (item: never, index: number) => RowKey;
  /** Nothing for an index beyond either end. */
  keyAt: (index: number) => string | undefined;
  /** How far a search may go. Items that are made on demand can be too many to look through. */
  searchable: number;
}

/** An item whose key has been read. */
export interface Known {
  key: string;
  index: number;
}

const MOST_SEARCHED = 1e6;

export function itemsOf<Item>(
  source: ItemSource<Item>,
  getKey?: (item: Item, index: number) => RowKey,
): Items {
  const { length } = source;
  return {
    source,
    length,
    getKey,
    keyAt: (index) =>
      index >= 0 && index < length
        ? `${getKey ? getKey(source.at(index) as Item, index) : index}`
        : undefined,
    searchable: Array.isArray(source) ? length : Math.min(length, MOST_SEARCHED),
  };
}

export function knownAt(items: Items, indexes: number[]): Known[] {
  return indexes.flatMap((index) => {
    const key = items.keyAt(index);
    return key === undefined ? [] : { key, index };
  });
}
