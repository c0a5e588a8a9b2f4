import { type ComponentChildren, type ComponentType, Fragment, h, type VNode } from 'preact';
import type { LazyOptions } from '../core.js';
import { type Loadable, useLazy } from '../hooks/use-lazy.js';
import { FAILED_LABEL, type RetryState } from './host/failure.js';
import { type OrSignals, readSignals } from './host/read-signals.js';
import { cssValue, mergeStyles } from './host/style.js';
import {
  fill,
  type HostProps,
  renderElement,
  type Slot,
  type Tag,
  useHostRef,
} from './host/use-host.js';

interface Settings<Props> extends Omit<LazyOptions<Loadable<Props>>, 'flushSync'> {
  /** The room to hold until the content shows: pixels or a CSS length. */
  height?: number | string;
  /** The same sideways, for a row of cards. */
  width?: number | string;
  /** Shown until the content is. */
  placeholder?: ComponentChildren;
  /** Shown while `load` runs. Default: the placeholder. */
  loading?: ComponentChildren;
  /** Shown when `load` fails: the content of the retry button, or a function that replaces it. */
  error?: Slot<[RetryState]>;
  /** The props of the component that `load` fetches. */
  props?: Props;
}

interface Content {
  /** The content. A function is given `ready`, and its content stays hidden until it calls that. */
  children?: Slot<[ready: () => void]>;
}

export type LazyProps<As extends Tag = 'div', Props = object> = HostProps<
  As,
  OrSignals<Settings<Props>> & Content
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
  'width',
  'placeholder',
  'loading',
  'error',
  'props',
];

/** Unseen but in place, as a chart needs its width and a lazy image needs to come into view. */
const WAITING = 'display:flow-root;height:0;visibility:hidden';

/** Mounts its children only when they are near the view, and shows its state as `data-status`. */
export function Lazy<As extends Tag = 'div', Props = object>(given: LazyProps<As, Props>): VNode {
  const props = readSignals<Settings<Props> & Content & { as?: Tag; style?: object }>(given, OWN);
  const { children, placeholder, loading = placeholder, error: failed = FAILED_LABEL } = props;
  const store = useLazy(props);
  const { retry } = store;
  const mounted = store.mounted.value;
  const error = mounted && store.error.value;
  const loaded = store.loaded.value;
  const waitsForReady = typeof children === 'function';
  const renders = mounted && (loaded || !props.load);
  const shows = renders && (!waitsForReady || store.shown.value);
  const height = !shows && cssValue(store.height.value ?? props.height);
  const width = !shows && cssValue(props.width);

  let content = renders && fill(children, store.ready);
  if (renders && loaded) content = h(loaded as ComponentType, props.props as object, content);
  if (renders && waitsForReady) {
    // In a table row a box would become a cell of its own.
    const waiting = props.as === 'tr' ? 'display:none' : WAITING;
    content = h('div', { style: shows ? 'display:contents' : waiting }, content);
  }

  let standIn = mounted && !renders ? loading : placeholder;
  if (error) {
    standIn =
      typeof failed === 'function'
        ? failed({ error, retry })
        : h('button', { type: 'button', onClick: retry }, failed as ComponentChildren);
  }

  const style = mergeStyles(
    {
      // A loading or error message may need more room.
      height: standIn === placeholder && height,
      // A flex parent would squeeze an empty element.
      minHeight: height,
      minWidth: width,
      width,
      // Keeps the content's margins inside, so that they are part of the measured height.
      alignContent: props.unmount && 'stretch',
    },
    props.style,
  );

  return renderElement(
    { ...props, style },
    OWN,
    {
      // Of a cell it is an attribute too.
      width: props.as && props.width,
      ref: useHostRef(store, props),
      'aria-busy': !(shows || error) || undefined,
      'data-status': shows ? 'ready' : error ? 'error' : mounted ? 'loading' : 'idle',
    },
    content,
    // The fragment keeps the content from taking over the placeholder's elements and state.
    !shows && h(Fragment, { key: 'stand-in' }, standIn),
  );
}
