import { type ComponentChildren, h, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useStore } from '../hooks/use-store.js';
import type { ExtraFor, OptionsOf } from '../stores/lifecycle/extra.js';
import { createVirtualList } from '../stores/virtual/index.js';
import type { VirtualListOptions, VirtualListStore, VirtualSeam } from '../stores/virtual/types.js';
import {
  type HostProps,
  renderElement,
  type Tag,
  useHostRef,
  type WithStoreRef,
} from './host/use-host.js';

type Draw<Item> = (item: Item, index: number) => ComponentChildren;

export type VirtualListProps<
  Item,
  As extends Tag = 'div',
  Extras extends readonly ExtraFor<VirtualSeam>[] = [],
> = HostProps<
  As,
  VirtualListOptions<Item> &
    WithStoreRef<VirtualListStore<Item>> & {
      /** Draws what is inside one row. */
      children: Draw<Item>;
      /** The element of each row, such as `'li'` or `'tr'`. Default `'div'`. */
      rowAs?: Tag;
      /** Further abilities, from `scrollet/extras`. Read once. */
      extras?: Extras;
    }
> &
  OptionsOf<Extras>;

interface RowProps {
  draw: Draw<never>;
  item: unknown;
  index: number;
}

/** A component of its own, so that a signal read in one row redraws no other. */
function Content(props: RowProps): ComponentChildren {
  return props.draw(props.item as never, props.index);
}

/** Preact skips a node that it has already drawn. */
function Remembered(props: RowProps): VNode<RowProps> {
  return useMemo(() => h(Content, props), [props.draw, props.item, props.index]);
}

/** A list of any length, of which only the rows near the view are mounted. */
export function VirtualList<
  Item,
  As extends Tag = 'div',
  const Extras extends readonly ExtraFor<VirtualSeam>[] = [],
>(props: VirtualListProps<Item, As, Extras>): VNode {
  const { rowAs = 'div', extras = [] } = props as VirtualListProps<Item>;
  const store = useStore(createVirtualList<Item>, props as VirtualListOptions<Item>, ...extras);
  // During the render, so that no row is drawn from an array that the app has left behind.
  store.update();
  return renderElement(
    props,
    [
      'items',
      'getKey',
      'estimate',
      'initialCount',
      'rowAs',
      'extras',
      ...(extras as ExtraFor<VirtualSeam>[]).flatMap((extra) => extra.options),
    ],
    { ref: useHostRef(store, props), role: 'list' },
    store.rows.value.map((row) =>
      h(
        rowAs as string,
        { key: row.key, ...row.attributes },
        !row.skips && h(Remembered, { draw: props.children, item: row.item, index: row.index }),
      ),
    ),
  );
}
