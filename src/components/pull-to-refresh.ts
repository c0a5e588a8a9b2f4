import { type ComponentChildren, h, type VNode } from 'preact';
import type { PullStatus, PullToRefreshOptions, PullToRefreshStore } from 'scrollet/core';
import { usePullToRefresh } from '../hooks/index.js';
import { cssValue } from './shared/style.js';
import {
  fill,
  type HostProps,
  renderHost,
  type Slot,
  type Tag,
  useHostRef,
  type WithStoreRef,
} from './shared/use-host.js';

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

const LABELS: Record<PullStatus, string> = {
  idle: '',
  pulling: 'Pull to refresh',
  ready: 'Release to refresh',
  refreshing: 'Refreshing…',
};

const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/** Turns by SVG's own animation, which needs no stylesheet. */
function spinner({ distance, status }: PullToRefreshStore): VNode {
  return h(
    'svg',
    {
      width: 24,
      height: 24,
      viewBox: '-12 -12 24 24',
      'aria-hidden': true,
      opacity: status.value === 'pulling' ? 0.5 : 1,
    },
    h(
      'circle',
      {
        r: 9,
        fill: 'none',
        stroke: 'currentColor',
        'stroke-width': 3,
        'stroke-dasharray': '42 99',
        transform: `rotate(${distance.value * 4})`,
      },
      status.value === 'refreshing' &&
        h('animateTransform', {
          attributeName: 'transform',
          type: 'rotate',
          by: 360,
          dur: '1s',
          repeatCount: 'indefinite',
        }),
    ),
  ) as VNode;
}

/** Refreshes its content when pulled down at the top, and shows its state as `data-status`. */
export function PullToRefresh<As extends Tag = 'div'>(props: PullToRefreshProps<As>): VNode {
  const store = usePullToRefresh(props);
  const { indicator = spinner } = props;
  const status = store.status.value;
  const distance = store.distance.value;
  return renderHost(
    props,
    OWN,
    { ref: useHostRef(store, props), 'data-status': status, style: { position: 'relative' } },
    renderHost(
      {},
      [],
      {
        role: 'status',
        style: {
          position: 'absolute',
          inset: '0 0 auto',
          height: `${distance}px`,
          display: 'grid',
          'place-content': 'center',
          overflow: 'hidden',
          color: cssValue(props.color),
        },
      },
      status !== 'idle' && fill(indicator, store),
      h('span', { style: UNSEEN }, props.labels?.[status] ?? LABELS[status]),
    ),
    // None at rest: any translation would hold fixed children captive.
    h('div', { style: distance ? `translate:0 ${distance}px` : undefined }, props.children),
  );
}
