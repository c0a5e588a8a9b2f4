import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Store } from 'scrollet/core';

type Binding<Made> = [
  store: Made,
  options: Record<string, unknown>,
  apply: () => void,
  stop: () => () => void,
];

function bind<Options, Made extends Store>(
  create: (options: Options) => Made,
  first: Options,
): Binding<Made> {
  // The store reads this one object for life, and each render refills it.
  const options = { ...first };
  const store = create(options);
  const attach = store.ref;
  let element: Element | null = null;
  const apply = (): void => attach(element);

  store.ref = (next) => {
    element = next;
    // An inline ref is called with null and then the same element on every render.
    if (next) apply();
    else Promise.resolve().then(apply);
  };
  return [store, options as Record<string, unknown>, apply, () => () => attach(null)];
}

/** Turns a store into a hook: one store for the component's life, always with the newest options. */
export function useStore<Options, Made extends Store>(
  create: (options: Options) => Made,
  latest = {} as Options,
): Made {
  const [store, options, apply, stopOnUnmount] = useMemo(() => bind(create, latest), []);
  for (const name in options) options[name] = undefined;
  Object.assign(options, latest);
  useLayoutEffect(apply);
  useLayoutEffect(stopOnUnmount, []);
  return store;
}
