// Without this import, reading `.value` in a component would not subscribe it. It is here because
// bundlers skip an entry that only passes exports on.
import '@preact/signals';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Store } from '../stores/lifecycle/options.js';
import { checkOptions } from './checks.js';

interface Binding<Made> {
  store: Made;
  /** Gives the store its element again, which applies the options that have changed. */
  apply: () => void;
  stop: () => void;
}

/**
 * Suits a store's `ref` to Preact, which sends an element and a null in either order: when the ref
 * moves between rows, and to an inline ref on every render.
 */
function bind<Made extends Store>(store: Made): Binding<Made> {
  const attach = store.ref;
  let holder: Element | null = null;
  /** Whether the ref has moved, and the null of the element that it left may still come. */
  let isMoving = false;

  store.ref = (element) => {
    if (element) {
      if (holder && holder !== element) isMoving = true;
      holder = element;
      attach(holder);
    } else if (isMoving) isMoving = false;
    else holder = null;
    // By then the other call of a pair has come.
    queueMicrotask(() => {
      isMoving = false;
      attach(holder);
    });
  };
  return {
    store,
    apply: () => attach(holder),
    stop: () => {
      holder = null;
      attach(holder);
    },
  };
}

/** Turns a store into a hook: one store for the component's life, always with the newest options. */
export function useStore<Options, Made extends Store, Rest extends unknown[]>(
  create: (options: Options, ...extras: Rest) => Made,
  options?: Options,
  ...extras: Rest
): Made {
  const newest = useRef(options);
  newest.current = options;
  const { store, apply, stop } = useMemo(() => {
    checkOptions(options);
    // The store keeps this one object for life, and reads the newest options through it.
    const live = new Proxy({}, { get: (_, name) => newest.current?.[name as keyof Options] });
    return bind(create(live as Options, ...extras));
  }, []);
  useLayoutEffect(apply);
  useLayoutEffect(() => stop, []);
  return store;
}
