import { h, type VNode } from 'preact';
import type { LoadMoreOptions, LoadMoreStore } from '../core.js';
import { useLoadMore } from '../hooks/index.js';
import { FAILED_LABEL, LOADING_LABEL, type RetryState } from './host/failure.js';
import {
  fill,
  type HostProps,
  renderHost,
  type Slot,
  type Tag,
  useHostRef,
  type WithStoreRef,
} from './host/use-host.js';

/** Content goes inside the button. A function draws the whole state instead of the button. */
interface States {
  /** Default "Load more". */
  idle?: Slot<[RetryState]>;
  /** Default "Loading…". */
  loading?: Slot<[RetryState]>;
  /** Default "Could not load. Try again". */
  error?: Slot<[RetryState]>;
  /** Shown, with no button, when there is no more. Default: the element is removed. */
  done?: Slot<[RetryState]>;
  children?: never;
}

export type LoadMoreProps<As extends Tag = 'div'> = HostProps<
  As,
  LoadMoreOptions & States & WithStoreRef<LoadMoreStore>
>;

const OWN = ['root', 'margin', 'disabled', 'load', 'idle', 'loading', 'error', 'done'];

const LABELS = { idle: 'Load more', loading: LOADING_LABEL, error: FAILED_LABEL, done: undefined };

function stateOf({ done, loading, error }: LoadMoreStore): keyof typeof LABELS {
  if (done.value) return 'done';
  if (loading.value) return 'loading';
  return error.value ? 'error' : 'idle';
}

/** A sentinel that loads the next page as it comes near, and shows its state as `data-status`. */
export function LoadMore<As extends Tag = 'div'>(props: LoadMoreProps<As>): VNode | null {
  const store = useLoadMore(props);
  const ref = useHostRef(store, props);
  const { retry } = store;
  const state = stateOf(store);
  const slot: States['idle'] = props[state] === undefined ? LABELS[state] : props[state];
  const content = fill(slot, { error: store.error.value, retry });
  if (state === 'done' && !slot) return null;

  return renderHost(
    props,
    OWN,
    {
      ref,
      // A list item or a table row keeps its own role.
      role: props.as ? undefined : 'status',
      'aria-live': 'polite',
      'data-status': state,
      'data-no-anchor': true,
    },
    // One button serves every state, and is never `disabled`, so that it keeps the focus.
    slot && state !== 'done' && typeof slot !== 'function'
      ? h(
          'button',
          { type: 'button', 'aria-disabled': state === 'loading', onClick: retry },
          content,
        )
      : content,
  );
}
