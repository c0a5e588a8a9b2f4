import { type ComponentChildren, h, type VNode } from 'preact';
import type { PullStatus, PullToRefreshOptions, PullToRefreshStore } from '../core.js';
import { usePullToRefresh } from '../hooks/index.js';
import {
  fill,
  type HostProps,
  renderElement,
  type Slot,
  type Tag,
  useHostRef,
  type WithStoreRef,
} from './host/use-host.js';

export type PullToRefreshProps<As extends Tag = 'div'> = HostProps<
  As,
  PullToRefreshOptions &
    WithStoreRef<PullToRefreshStore> & {
      /** The colour of the spinner. Default: the text colour. */
      color?: string;
      /** Replaces the spinner. */
      indicator?: Slot<[pull: PullToRefreshStore]>;
      /** The words spoken for each status. */
      labels?: Partial<Record<PullStatus, string>>;
      children?: ComponentChildren;
    }
>;

const OWN = [
  'onRefresh',
  'refreshing',
  'threshold',
  'resistance',
  'disabled',
  'color',
  'indicator',
  'labels',
];

const LABELS: Partial<Record<PullStatus, string>> = {
  pulling: 'Pull to refresh',
  ready: 'Release to refresh',
  refreshing: 'Refreshing…',
};

// In the flow, it pushes the content down with no transform, which would displace sticky and
// fixed children. Sticky, it also shows when a refresh starts further down.
const BAND =
  'position:sticky;top:0;z-index:2;flex:none;display:grid;place-content:center;overflow:hidden;overflow-anchor:none;pointer-events:none';

/** Lies over the rows and takes no room. */
const FLOATING = 'height:64px;margin-bottom:-64px';

const RING =
  'padding:9px;border:3px solid;border-top-color:transparent;border-radius:50%;background:Canvas';

function turn(ring: Element | null): void {
  if (ring?.animate && !matchMedia('(prefers-reduced-motion)').matches) {
    ring.animate({ rotate: ['0turn', '1turn'] }, { duration: 1000, iterations: Infinity });
  }
}

function spinner({ distance, status: { value: status } }: PullToRefreshStore): VNode {
  return h('div', {
    // A new element for each status, so that the turning ends with the refresh.
    key: status,
    ref: status === 'refreshing' ? turn : undefined,
    style: `${RING};rotate:${distance.value * 4}deg;opacity:${status === 'pulling' ? 0.5 : 1}`,
  }) as VNode;
}

/** Refreshes its content when pulled down at the top, and shows its state as `data-status`. */
export function PullToRefresh<As extends Tag = 'div'>(props: PullToRefreshProps<As>): VNode {
  const store = usePullToRefresh(props);
  const { indicator = spinner, color } = props;
  const status = store.status.value;
  const distance = store.distance.value;
  const room = status === 'refreshing' && !distance ? FLOATING : `height:${distance}px`;
  return renderElement(
    props,
    OWN,
    { ref: useHostRef(store, props), 'data-status': status },
    h(
      'div',
      { role: 'status', style: `${BAND};${room}` },
      status !== 'idle' &&
        h('div', { 'aria-hidden': true, style: { color } }, fill(indicator, store)),
      h('span', { style: 'position:absolute;opacity:0' }, props.labels?.[status] ?? LABELS[status]),
    ),
    props.children,
  );
}
