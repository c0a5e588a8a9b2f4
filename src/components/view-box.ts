import type { VNode } from 'preact';
import type { InViewExtra, InViewStore } from '../stores/in-view/kernel.js';
import { withExtras } from './host/extras.js';
import { fill, renderElement, type Slot, useHostRef } from './host/use-host.js';

export interface InViewContent {
  /** Content, or a function of the state. */
  children?: Slot<[inView: boolean, entry: IntersectionObserverEntry | undefined]>;
}

const OWN = ['root', 'margin', 'threshold', 'once', 'delay', 'initial', 'disabled', 'onChange'];

/** The markup of `InView`. `extras` are all those of its store. */
export function useViewBox(
  store: InViewStore,
  props: InViewContent,
  extras: readonly InViewExtra[],
): VNode {
  const inView = store.inView.value;
  const { children } = props;
  // Only a function can use the entry, so nothing else re-renders for it.
  const entry = typeof children === 'function' ? store.entry.value : undefined;
  return renderElement(
    props,
    withExtras(OWN, extras),
    { ref: useHostRef(store, props), 'data-in-view': inView || undefined },
    fill(children, inView, entry),
  );
}
