import type { ReadonlySignal } from '@preact/signals';
import {
  type ComponentChildren,
  type Context,
  createContext,
  h,
  type Ref,
  type VNode,
} from 'preact';
import { useImperativeHandle, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { FollowExtra, FollowStore } from '../stores/follow/types.js';
import { type AnyRef, mergeRefs } from '../stores/merge-refs.js';
import { withExtras } from './host/extras.js';
import { fill, renderElement, type Slot } from './host/use-host.js';

/** The props of a `Follow` that are no options of its store. */
export interface LogProps<Store, Plain = Store> {
  /** Receives the store, for calling its methods from outside. A ref's type need not name the extras. */
  storeRef?: Ref<Store> | { current: Plain | null };
  /** Replaces the jump button. It shows while the reader is away; `null` shows nothing. */
  jump?: Slot<[follow: Store]>;
  /** The words on the jump button. Default: "3 new", or "Jump to latest" with nothing unread. */
  jumpLabel?: Slot<[unread: number]>;
  children?: ComponentChildren;
}

type Store = FollowStore & { unread?: ReadonlySignal<number> };
type Props = LogProps<Store> & {
  edge?: string;
  disabled?: boolean;
  style?: object;
  elementRef?: AnyRef<HTMLElement>;
};

export const FollowContext: Context<unknown> = /*#__PURE__*/ createContext<unknown>(undefined);

/** Focus would go to the start of the page with the jump button, so the log takes it first. */
function focusLog(holder: Element): void {
  holder.parentElement?.focus({ preventScroll: true });
}

/** Around the jump button while it shows. A layout effect ends before its nodes are removed. */
function HandsFocusBack(props: {
  holder: { current: Element | null };
  children?: ComponentChildren;
}): ComponentChildren {
  useLayoutEffect(
    () => () => {
      const holder = props.holder.current;
      if (holder?.contains((holder.getRootNode() as Document).activeElement)) focusLog(holder);
    },
    [],
  );
  return props.children;
}

/** Its own component, so that a new count re-renders nothing else. */
function Jump({ store, props }: { store: Store; props: Props }): ComponentChildren {
  const holder = useRef<HTMLDivElement>(null);
  const unread = store.unread?.value ?? 0;
  const {
    jumpLabel = unread ? `${unread} new` : 'Jump to latest',
    jump = h(
      'button',
      { type: 'button', onClick: store.scrollToEnd },
      fill(jumpLabel, unread),
    ) as VNode,
  } = props;
  return h(
    'div',
    {
      ref: holder,
      'data-jump': true,
      // The count would otherwise be read out with every row.
      'aria-live': 'off',
      // It takes no room, and its insets hold it at one edge wherever it lies in the flow.
      style: `position:sticky;z-index:1;height:0;left:0;right:0;display:flex;justify-content:center;${
        props.edge === 'top'
          ? 'top:0;bottom:100%;align-items:start'
          : 'top:100%;bottom:0;align-items:end'
      }`,
      // Safari gives no focus to a button that is clicked.
      onClickCapture: ({ currentTarget }: Event) => focusLog(currentTarget as Element),
    },
    !store.following.value && !props.disabled && h(HandsFocusBack, { holder }, fill(jump, store)),
  );
}

/** The markup of `Follow`, whichever extras its store has. */
export function useLog(store: Store, props: object, extras: readonly FollowExtra[]): VNode {
  const { jump, children, style: given, elementRef, storeRef } = props as Props;
  const box = useRef<HTMLElement>(null);
  // `valueOf` reads a signal and leaves anything else as it is.
  const style = given?.valueOf();
  useImperativeHandle<Store, Store>(storeRef ?? null, () => store, []);
  // When the app's own overflow goes, in whatever spelling, Preact clears ours with it.
  useLayoutEffect(() => {
    if (box.current) box.current.style.overflowY ||= 'auto';
  });
  return h(
    FollowContext.Provider,
    { value: store },
    renderElement(
      props,
      withExtras(['style', 'tolerance', 'disabled', 'jump', 'jumpLabel'], extras),
      {
        ref: useMemo(() => mergeRefs<HTMLElement>(store.ref, box, elementRef), [elementRef]),
        role: 'log',
        tabIndex: 0,
        'data-following': store.following.value || undefined,
        style:
          typeof style === 'string' ? `overflow-y:auto;${style}` : { overflowY: 'auto', ...style },
      },
      children,
      jump !== null && h(Jump, { store, props }),
    ),
  ) as VNode;
}
