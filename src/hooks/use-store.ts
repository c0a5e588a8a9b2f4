// Without this import, reading `.value` in a component would not subscribe it. It is here because
// bundlers skip an entry that only passes exports on.
import '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Store } from '../stores/lifecycle/options.js';
import { checkOptions } from './checks.js';

interface Binding<Options, Made> {
  store: Made;
  /** Those of the newest render. */
  options: Options | undefined;
  /** Gives the store its element again, which applies the options that have changed. */
  apply: () => void;
  stop: () => void;
}

/**
 * Makes a store whose `ref` suits Preact, which sends an element and a null in either order: when
 * the ref moves between rows, and to an inline ref on every render.
 */
function bind<Options, Made extends Store, Rest extends unknown[]>(
  create: (options: Options, ...extras: Rest) => Made,
  options: Options | undefined,
  extras: Rest,
): Binding<Options, Made> {
  /** The elements that have the ref, newest first. There are two only while it moves. */
  let holders: Element[] = [];
  const apply = (): void => attach(holders[0] ?? null);
  const stop = (): void => {
    holders = [];
    apply();
  };
  const binding = { options, apply, stop } as Binding<Options, Made>;

  checkOptions(options);
  // The store keeps this one object for life, and reads the newest options through it.
  const newest = new Proxy({}, { get: (_, name) => binding.options?.[name as keyof Options] });
  binding.store = create(newest as Options, ...extras);
  const attach = binding.store.ref;

  binding.store.ref = (element) => {
    if (element) {
      holders = [...new Set([element, ...holders])];
      apply();
    } else holders.pop();
    // By then the other call of a pair has come.
    queueMicrotask(() => {
      holders.splice(1);
      apply();
    });
  };
  return binding;
}

/** Turns a store into a hook: one store for the component's life, always with the newest options. */
export function useStore<Options, Made extends Store, Rest extends unknown[]>(
  create: (options: Options, ...extras: Rest) => Made,
  options?: Options,
  ...extras: Rest
): Made {
  const binding = useMemo(() => bind(create, options, extras), []);
  binding.options = options;
  useLayoutEffect(binding.apply);
  useLayoutEffect(() => binding.stop, []);
  return binding.store;
}
