import { type ComponentChildren, h, type VNode } from 'preact';
import { useRef } from 'preact/hooks';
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

/** The node of a row's content. Preact skips one that it has already drawn. */
function contentOf(props: RowProps, last?: VNode<RowProps>): VNode<RowProps> {
  const { draw, item, index } = props;
  const isSame =
    last?.props.draw === draw && last.props.item === item && last.props.index === index;
  return isSame ? last : h(Content, props);
}

/** The markup of `VirtualList`, whichever extras its store has. */
export function useRows(
  store: VirtualListStore,
  props: RowsProps<unknown, unknown>,
  extras: readonly ListExtra[],
): VNode {
  const { rowAs = 'div', children: draw } = props;
  const contents = useRef(new Map<string, VNode<RowProps>>());
  const last = contents.current;
  contents.current = new Map();
  const rows = store.rows.value.map(({ key, attributes, skips, item, index }) => {
    if (!skips) contents.current.set(key, contentOf({ draw, item, index }, last.get(key)));
    return h(rowAs as string, { key, ...attributes }, contents.current.get(key));
  });
  return renderElement(
    props,
    withExtras(['items', 'getKey', 'estimate', 'initialCount', 'rowAs'], extras),
    { ref: useHostRef(store, props), role: 'list' },
    rows,
  );
}
