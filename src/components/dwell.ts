import type { VNode } from 'preact';
import type { DwellOptions } from '../core.js';
import { useDwell } from '../hooks/index.js';
import {
  fill,
  type HostProps,
  renderHost,
  type Slot,
  type Tag,
  useHostRef,
} from './host/use-host.js';

export type DwellProps<As extends Tag = 'div'> = HostProps<
  As,
  DwellOptions & {
    /** Content, or a function of the state. */
    children?: Slot<[seen: boolean]>;
  }
>;

const OWN = ['root', 'threshold', 'once', 'delay', 'disabled', 'onStart', 'onEnd'];

/** An element that counts as seen after staying visible for a time, and shows it as `data-seen`. */
export function Dwell<As extends Tag = 'div'>(props: DwellProps<As>): VNode {
  const store = useDwell(props);
  const seen = store.seen.value;
  return renderHost(
    props,
    OWN,
    { ref: useHostRef(store, props), 'data-seen': seen || undefined },
    fill(props.children, seen),
  );
}
