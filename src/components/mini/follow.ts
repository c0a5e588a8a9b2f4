import type { VNode } from 'preact';
import { useFollow } from '../../hooks/mini/use-follow.js';
import type { FollowExtra, FollowOptions, FollowStore } from '../../stores/follow/types.js';
import type { AddsOf } from '../../stores/lifecycle/extra.js';
import { useLogStore } from '../follow-context.js';
import type { WithExtras } from '../host/extras.js';
import type { HostProps, Tag } from '../host/use-host.js';
import { type LogProps, useLog } from '../log.js';

export type FollowProps<
  As extends Tag = 'div',
  Extras extends readonly FollowExtra[] = [],
> = HostProps<As, FollowOptions & LogProps<FollowStore & AddsOf<Extras>, FollowStore>> &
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
export function Follow(props: FollowOptions & { extras?: readonly FollowExtra[] }): VNode {
  const { extras = [] } = props;
  return useLog(useFollow(props, ...extras), props, extras);
}
