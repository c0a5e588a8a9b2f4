import { type ComponentChildren, type Context, createContext, h, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { FollowOptions, FollowStore } from '../core.js';
import { useFollow } from '../hooks/index.js';
import { checkNoMax } from './checks.js';
import {
  fill,
  type HostProps,
  renderHost,
  type Slot,
  type Tag,
  useHostRef,
  type WithStoreRef,
} from './host/use-host.js';

interface JumpProps {
  /** Replaces the jump button. It shows while the reader is away; `null` shows nothing. */
  jump?: Slot<[follow: FollowStore]>;
  /** The words on the jump button. Default: "3 new", or "Jump to latest" with nothing unread. */
  jumpLabel?: Slot<[unread: number]>;
}

export type FollowProps<As extends Tag = 'div'> = HostProps<
  As,
  Omit<FollowOptions, 'max'> &
    JumpProps &
    WithStoreRef<FollowStore> & { children?: ComponentChildren }
>;

const OWN = [
  'edge',
  'tolerance',
  'disabled',
  'behavior',
  'initial',
  'initialBehavior',
  'scroll',
  'limit',
  'rows',
  'onChange',
  'jump',
  'jumpLabel',
];

const FollowContext: Context<FollowStore | undefined> = /*#__PURE__*/ createContext<
  FollowStore | undefined
>(undefined);

/** The store of the nearest `<Follow>`. */
export function useFollowContext(): FollowStore {
  const store = useContext(FollowContext);
  if (!store) throw new Error('useFollowContext needs a <Follow> above it.');
  return store;
}

function defaultLabel(unread: number): string {
  return unread ? `${unread} new` : 'Jump to latest';
}

/** Its own component, so that a new count re-renders nothing else. */
function Jump({
  jump,
  jumpLabel = defaultLabel,
  edge,
  disabled,
}: JumpProps & FollowOptions): VNode {
  const store = useFollowContext();
  const atTop = edge === 'top';
  const button = (): VNode =>
    h(
      'button',
      { type: 'button', onClick: () => store.scrollToEnd() },
      fill(jumpLabel, store.unread.value),
    ) as VNode;

  return h(
    'div',
    {
      'data-jump': true,
      // The count would otherwise be read out with every row.
      'aria-live': 'off',
      // It takes no room, and the two insets hold it at one edge wherever it lies in the flow.
      style: `position:sticky;z-index:1;height:0;display:flex;justify-content:center;${
        atTop ? 'top:0;bottom:100%;align-items:start' : 'top:100%;bottom:0;align-items:end'
      }`,
      // The button is about to go, and focus would go to the start of the page with it.
      onClickCapture: ({ currentTarget }: Event) =>
        (currentTarget as Element).parentElement?.focus({ preventScroll: true }),
    },
    !store.following.value && !disabled && fill(jump === undefined ? button : jump, store),
  ) as VNode;
}

/** A log that follows its end, with a button to jump back to it. Give it a height and a name. */
export function Follow<As extends Tag = 'div'>(props: FollowProps<As>): VNode {
  // Trimming would take rows from under Preact.
  const store = useFollow({ ...(props as FollowOptions), max: 0 });
  checkNoMax(store, props);
  const { jump, jumpLabel, edge, disabled, children } = props;
  return h(
    FollowContext.Provider,
    { value: store },
    renderHost(
      props,
      OWN,
      {
        ref: useHostRef(store, props),
        role: 'log',
        tabIndex: 0,
        'data-following': store.following.value || undefined,
        style: { 'overflow-y': 'auto' },
      },
      children,
      jump !== null && h(Jump, { jump, jumpLabel, edge, disabled }),
    ),
  ) as VNode;
}
