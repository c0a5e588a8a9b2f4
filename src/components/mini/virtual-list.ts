import type { VNode } from 'preact';
import { useVirtualList } from '../../hooks/mini/use-virtual-list.js';
import type { ListExtra, ListOptionsOf, VirtualListOptions } from '../../stores/virtual/types.js';
import type { HostProps, Tag } from '../host/use-host.js';
import { type RowsProps, useRows } from '../virtual-rows.js';

export type VirtualListProps<
  Item,
  As extends Tag = 'div',
  Extras extends readonly ListExtra[] = [],
> = HostProps<As, VirtualListOptions<Item> & RowsProps<Item, Extras>> & ListOptionsOf<Extras, Item>;

/** A list of any length, of which only the rows near the view are mounted. */
export function VirtualList<
  Item,
  As extends Tag = 'div',
  const Extras extends readonly ListExtra[] = [],
>(props: VirtualListProps<Item, As, Extras>): VNode;
export function VirtualList(
  props: VirtualListOptions<unknown> & RowsProps<unknown, readonly ListExtra[]>,
): VNode {
  const { extras = [] } = props;
  return useRows(useVirtualList(props, ...extras), props, extras);
}
