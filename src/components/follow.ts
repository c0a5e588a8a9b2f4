import type { VNode } from 'preact';
import { useFollow } from '../hooks/use-follow.js';
import { FOLLOW_EXTRAS, type FollowOptions, type FollowStore } from '../stores/follow/index.js';
import type { FollowExtra } from '../stores/follow/types.js';
import type { AddsOf } from '../stores/lifecycle/extra.js';
import { checkNoMax } from './checks.js';
import { useLogStore } from './follow-context.js';
import type { WithExtras } from './host/extras.js';
import type { HostProps, Tag } from './host/use-host.js';
import { type LogProps, useLog } from './log.js';

export type FollowProps<
  As extends Tag = 'div',
  Extras extends readonly FollowExtra[] = [],
> = HostProps<
  As,
  Omit<FollowOptions, 'max'> & LogProps<FollowStore & AddsOf<Extras>, FollowStore>
> &
  WithExtras<Extras>;

/** The store of the nearest `<Follow>`. */
export function useFollowContext(): FollowStore;
/** The store of the nearest `<Follow>`, with the members of the extras named as the type argument. */
export function useFollowContext<Extras extends readonly FollowExtra[]>(): FollowStore &
  AddsOf<Extras>;
export function useFollowContext(): FollowStore {
  return useLogStore();
}

/** A log that follows its end, with a button to jump back to it. Give it a height and a name. */
export function Follow<As extends Tag = 'div', const Extras extends readonly FollowExtra[] = []>(
  props: FollowProps<As, Extras>,
): VNode;
export function Follow(props: { extras?: readonly FollowExtra[] }): VNode {
  const { extras = [] } = props;
  // Trimming would take rows from under Preact.
  const store = useFollow({ ...props, max: 0 }, ...extras);
  checkNoMax(store, props);
  return useLog(store, props, [...FOLLOW_EXTRAS, ...extras]);
}
