import type { VNode } from 'preact';
import type { InViewOptions } from '../core.js';
import { useInView } from '../hooks/index.js';
import {
  fill,
  type HostProps,
  renderHost,
  type Slot,
  type Tag,
  useHostRef,
} from './host/use-host.js';

export type InViewProps<As extends Tag = 'div'> = HostProps<
  As,
  InViewOptions & {
    /** Content, or a function of the state. */
    children?: Slot<[inView: boolean, entry: IntersectionObserverEntry | undefined]>;
  }
>;

const OWN = ['root', 'margin', 'threshold', 'once', 'delay', 'initial', 'disabled', 'onChange'];

/** An element that knows whether it is in view, and shows it as `data-in-view`. */
export function InView<As extends Tag = 'div'>(props: InViewProps<As>): VNode {
  const store = useInView(props);
  const inView = store.inView.value;
  const { children } = props;
  // Only a function can use the entry, so nothing else re-renders for it.
  const entry = typeof children === 'function' ? store.entry.value : undefined;
  return renderHost(
    props,
    OWN,
    { ref: useHostRef(store, props), 'data-in-view': inView || undefined },
    fill(children, inView, entry),
  );
}
