import { h, type VNode } from 'preact';
import type { LoadMoreExtra, LoadMoreOptions, LoadMoreStore } from '../stores/load-more/kernel.js';
import { type WithExtras, withExtras } from './host/extras.js';
import { FAILED_LABEL, LOADING_LABEL, type RetryState } from './host/failure.js';
import {
  fill,
  type HostProps,
  renderElement,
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

export type LoadMoreProps<
  As extends Tag = 'div',
  Extras extends readonly LoadMoreExtra[] = [],
> = HostProps<As, LoadMoreOptions & States & WithStoreRef<LoadMoreStore>> & WithExtras<Extras>;

const OWN = ['root', 'margin', 'disabled', 'load', 'idle', 'loading', 'error', 'done'];

const LABELS = { idle: 'Load more', loading: LOADING_LABEL, error: FAILED_LABEL, done: undefined };

function stateOf({ done, loading, error }: LoadMoreStore): keyof typeof LABELS {
  if (done.value) return 'done';
  if (loading.value) return 'loading';
  return error.value ? 'error' : 'idle';
}

/** The markup of `LoadMore`, whichever extras its store has. */
export function useSentinel(store: LoadMoreStore, props: LoadMoreProps): VNode | null {
  const ref = useHostRef(store, props);
  const { retry } = store;
  const state = stateOf(store);
  const slot: States['idle'] = props[state] === undefined ? LABELS[state] : props[state];
  const content = fill(slot, { error: store.error.value, retry });
  if (state === 'done' && !slot) return null;

  return renderElement(
    props,
    withExtras(OWN, props.extras),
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
