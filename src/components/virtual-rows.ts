import { type ComponentChildren, h, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ListExtra, VirtualListStore } from '../stores/virtual/types.js';
import { withExtras } from './host/extras.js';
import { renderElement, type Tag, useHostRef, type WithStoreRef } from './host/use-host.js';

type Draw<Item> = (item: Item, index: number) => ComponentChildren;

/** The props of a `VirtualList` that are no options of its store. */
export interface RowsProps<Item, Extras> extends WithStoreRef<VirtualListStore<Item>> {
  /** Draws what is inside one row. */
  children: Draw<Item>;
  /** The element of each row, such as `'li'` or `'tr'`. Default `'div'`. */
  rowAs?: Tag;
  /** Further abilities, from `scrollet/extras`. Read once. */
  extras?: Extras;
}

interface RowProps {
  draw: Draw<unknown>;
  item: unknown;
  index: number;
}

/** A component of its own, so that a signal read in one row redraws no other. */
function Content(props: RowProps): ComponentChildren {
  return props.draw(props.item, props.index);
}

/** Preact skips a node that it has already drawn. */
function Remembered(props: RowProps): VNode<RowProps> {
  return useMemo(() => h(Content, props), [props.draw, props.item, props.index]);
}

/** The markup of `VirtualList`, whichever extras its store has. */
export function useRows(
  store: VirtualListStore,
  props: RowsProps<unknown, unknown>,
  extras: readonly ListExtra[],
): VNode {
  const { rowAs = 'div', children: draw } = props;
  return renderElement(
    props,
    withExtras(['items', 'getKey', 'estimate', 'initialCount', 'rowAs'], extras),
    { ref: useHostRef(store, props), role: 'list' },
    store.rows.value.map(({ key, attributes, skips, item, index }) =>
      h(rowAs as string, { key, ...attributes }, !skips && h(Remembered, { draw, item, index })),
    ),
  );
}
