// Without this import, reading `.value` in a component would not subscribe it. It is here because
// bundlers skip an entry that only passes exports on.
import '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Store } from '../stores/lifecycle/options.js';
import { checkOptions } from './checks.js';

/** Turns a store into a hook: one store for the component's life, always with the newest options. */
export function useStore<Options, Made extends Store, Extra>(
  create: (options: Options, ...extras: Extra[]) => Made,
  latest?: Options,
  extras: readonly Extra[] = [],
): Made {
  return useMemo(() => {
    // The store reads this one object for life, and each render refills it.
    const options: Record<string, unknown> = { ...latest };
    checkOptions(options);
    const store = create(options as Options, ...extras);
    const attach = store.ref;
    /** Rows that render one by one may take the ref before its last holder has sent its null. */
    let holders: Element[] = [];
    const apply = (): void => attach(holders.at(-1) ?? null);

    store.ref = (element) => {
      if (element) {
        holders.push(element);
        apply();
      } else holders.shift();
      // Waits for the other call of the pair: an inline ref, too, gets null and then its element.
      if (holders.length !== 1) {
        Promise.resolve().then(() => {
          holders = holders.slice(-1);
          apply();
        });
      }
    };

    return (given?: Options) => {
      for (const name in options) options[name] = undefined;
      Object.assign(options, given);
      useLayoutEffect(apply);
      useLayoutEffect(
        () => () => {
          holders = [];
          apply();
        },
        [],
      );
      return store;
    };
  }, [])(latest);
}
