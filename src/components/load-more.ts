import type { VNode } from 'preact';
import { useLoadMore } from '../hooks/use-load-more.js';
import type { LoadMoreExtra } from '../stores/load-more/kernel.js';
import type { Tag } from './host/use-host.js';
import { type LoadMoreProps, useSentinel } from './sentinel.js';

export type { LoadMoreProps };

/** A sentinel that loads the next page as it comes near, and shows its state as `data-status`. */
export function LoadMore<
  As extends Tag = 'div',
  const Extras extends readonly LoadMoreExtra[] = [],
>(props: LoadMoreProps<As, Extras>): VNode | null;
export function LoadMore(props: LoadMoreProps): VNode | null {
  return useSentinel(useLoadMore(props, ...(props.extras ?? [])), props);
}
