// Without this import, reading `.value` in a component would not subscribe it. It is here because
// bundlers skip an entry that only passes exports on.
import '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Store } from '../stores/lifecycle/options.js';
import { checkOptions } from './checks.js';

/** Turns a store into a hook: one store for the component's life, always with the newest options. */
export function useStore<Options, Made extends Store, Rest extends unknown[]>(
  create: (options: Options, ...extras: Rest) => Made,
  options?: Options,
  ...extras: Rest
): Made {
  return useMemo(() => {
    checkOptions(options);
    // The store keeps this one object for life, and reads the newest options through it.
    const newest = new Proxy({}, { get: (_, name) => options?.[name as keyof Options] });
    const store = create(newest as Options, ...extras);
    const attach = store.ref;
    /** Newest first. A row may take the ref before its last holder has sent its null. */
    const holders: Element[] = [];
    const apply = (): void => attach(holders[0] as Element);

    store.ref = (element) => {
      if (element) {
        holders.unshift(element);
        apply();
      } else holders.pop();
      // Waits for the other call of the pair: an inline ref, too, gets null and then its element.
      queueMicrotask(() => {
        holders.splice(1);
        apply();
      });
    };

    return (latest?: Options) => {
      options = latest;
      useLayoutEffect(apply);
      useLayoutEffect(
        () => () => {
          holders.splice(0);
          apply();
        },
        [],
      );
      return store;
    };
  }, [])(options);
}
