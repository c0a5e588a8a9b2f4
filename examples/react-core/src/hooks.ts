import type { ReadonlySignal } from '@preact/signals-core';
import { useCallback, useLayoutEffect, useRef, useState, useSyncExternalStore } from 'react';
import type { Store } from 'scrollet/core';

/** One store for the component's life, and the ref for its element. */
export function useStore<Options extends object, Made extends Store & { update?(): void }>(
  create: (options: Options) => Made,
  latest: NoInfer<Options>,
) {
  const ref = useRef<HTMLDivElement>(null);
  const [options] = useState({ ...latest });
  const [store] = useState(() => create(options));

  // A store keeps reading its options object. `ref`, and a list's `update`, apply what has changed.
  useLayoutEffect(() => {
    for (const name in options) delete options[name];
    Object.assign(options, latest);
    store.update?.();
    store.ref(ref.current);
  });
  useLayoutEffect(() => () => store.ref(null), [store]);
  return [store, ref] as const;
}

/** A signal's value. The component renders again when it changes. */
export function useValue<Value>(signal: ReadonlySignal<Value>): Value {
  const subscribe = useCallback((notify: () => void) => signal.subscribe(notify), [signal]);
  const read = () => signal.peek();
  return useSyncExternalStore(subscribe, read, read);
}
