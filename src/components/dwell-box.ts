import type { VNode } from 'preact';
import type { DwellExtra, DwellStore } from '../stores/dwell/kernel.js';
import { withExtras } from './host/extras.js';
import { fill, renderElement, type Slot, useHostRef } from './host/use-host.js';

export interface DwellContent {
  /** Content, or a function of the state. */
  children?: Slot<[seen: boolean]>;
}

const OWN = ['root', 'threshold', 'once', 'delay', 'disabled', 'onStart', 'onEnd'];

/** The markup of `Dwell`. `extras` are all those of its store. */
export function useDwellBox(
  store: DwellStore,
  props: DwellContent,
  extras: readonly DwellExtra[],
): VNode {
  const seen = store.seen.value;
  return renderElement(
    props,
    withExtras(OWN, extras),
    { ref: useHostRef(store, props), 'data-seen': seen || undefined },
    fill(props.children, seen),
  );
}
