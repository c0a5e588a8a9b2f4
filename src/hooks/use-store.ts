// Without this import, reading `.value` in a component would not subscribe it. It is here and not
// in the entries, because bundlers skip a module that only passes exports on.
import '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Store } from '../core.js';
import { checkOptions } from './checks.js';

/** Shared, as a hook keeps its list of inputs for life and a page can have thousands. */
const ONCE: [] = [];

/** Makes the store, and returns what each render does with it. */
function bind<Options, Made extends Store>(
  create: (options: Options) => Made,
  first?: Options,
): (latest?: Options) => Made {
  // The store reads this one object for life, and each render refills it.
  const options: Record<string, unknown> = { ...first };
  checkOptions(options);
  const store = create(options as Options);
  const attach = store.ref;
  let element: Element | null = null;
  const apply = (): void => attach(element);

  store.ref = (next) => {
    element = next;
    // An inline ref is called with null and then the same element on every render.
    if (next) apply();
    else Promise.resolve().then(apply);
  };

  return (latest) => {
    for (const name in options) options[name] = undefined;
    Object.assign(options, latest);
    useLayoutEffect(apply);
    useLayoutEffect(() => () => attach(null), ONCE);
    return store;
  };
}

/** Turns a store into a hook: one store for the component's life, always with the newest options. */
export function useStore<Options, Made extends Store, Extra>(
  create: (options: Options, ...extras: Extra[]) => Made,
  latest?: Options,
  extras: readonly Extra[] = [],
): Made {
  return useMemo(() => bind((options) => create(options, ...extras), latest), ONCE)(latest);
}
