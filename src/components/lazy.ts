import { type ComponentChildren, type ComponentType, h, type VNode } from 'preact';
import type { LazyOptions } from 'scrollet/core';
import { useLazy } from '../hooks/use-lazy.js';
import { FAILED_LABEL, type RetryState } from './shared/failure.js';
import { cssValue } from './shared/style.js';
import {
  fill,
  type HostProps,
  renderHost,
  type Slot,
  type Tag,
  useHostRef,
} from './shared/use-host.js';

type Loaded<Props> = ComponentType<Props> | { default: ComponentType<Props> };

export type LazyProps<As extends Tag = 'div', Props = object> = HostProps<
  As,
  Omit<LazyOptions<Loaded<Props>>, 'flushSync'> & {
    /** The room to hold until the content shows: pixels or a CSS length. */
    height?: number | string;
    /** Shown until the content is. */
    placeholder?: ComponentChildren;
    /** Shown while `load` runs. Default: the placeholder. */
    loading?: ComponentChildren;
    /** Shown when `load` fails: the content of the retry button, or a function that replaces it. */
    error?: Slot<[RetryState]>;
    /** The props of the component that `load` fetches. */
    props?: Props;
    /** The content. A function is given `ready`, and its content stays hidden until it calls that. */
    children?: Slot<[ready: () => void]>;
  }
>;

const OWN = [
  'root',
  'margin',
  'delay',
  'disabled',
  'eager',
  'unmount',
  'load',
  'duration',
  'easing',
  'height',
  'placeholder',
  'loading',
  'error',
  'props',
];

/** Mounts its children only when they are near the view, and shows its state as `data-state`. */
export function Lazy<As extends Tag = 'div', Props = object>(props: LazyProps<As, Props>): VNode {
  const {
    children,
    load,
    placeholder,
    loading = placeholder,
    error: failed = FAILED_LABEL,
  } = props;
  const store = useLazy<Loaded<Props>>(props);
  const { retry } = store;
  const mounted = store.mounted.value;
  const error = mounted ? store.error.value : undefined;
  const loaded = store.loaded.value;
  const waitsForReady = typeof children === 'function';
  const renders = mounted && (!load || !!loaded);
  const shows = renders && (!waitsForReady || store.shown.value);

  let content = renders && fill(children, store.ready);
  if (renders && loaded) {
    content = h(
      ('default' in loaded ? loaded.default : loaded) as ComponentType,
      props.props ?? null,
      content,
    );
  }
  if (renders && waitsForReady) {
    // Hidden content keeps its width, which a chart needs to draw itself.
    const style = shows ? 'display:contents' : 'height:0;overflow:hidden;visibility:hidden';
    content = h('div', { key: 'content', style }, content);
  }

  let standIn = mounted && !renders ? loading : placeholder;
  if (error) {
    standIn = fill(failed, { error, retry });
    if (typeof failed !== 'function')
      standIn = h('button', { type: 'button', onClick: retry }, standIn);
  }

  const waiting = mounted ? 'loading' : 'idle';
  const kept = store.height.value;
  const height = shows ? undefined : cssValue(kept ?? props.height);
  return renderHost(
    props,
    OWN,
    {
      ref: useHostRef(store, props),
      'aria-busy': (!shows && !error) || undefined,
      'data-state': shows ? 'ready' : error ? 'error' : waiting,
      style: { height, 'box-sizing': height && 'border-box' },
    },
    !shows && standIn,
    content,
  );
}
