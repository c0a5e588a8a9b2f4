import { type ComponentType, options as preactOptions } from 'preact';
import { createLazy, type LazyOptions, type LazyStore } from '../stores/lazy.js';
import { useStore } from './use-store.js';

/** A component, or a module that has one as its default export. */
export type Loadable<Props> = ComponentType<Props> | { default: ComponentType<Props> };

/** Preact renders in a later task, and `window.print()` would not wait for it. */
function flushSync(update: () => void): void {
  const usual = preactOptions.debounceRendering;
  let render: (() => void) | undefined;
  preactOptions.debounceRendering = (process) => {
    render = process;
  };
  update();
  preactOptions.debounceRendering = usual;
  render?.();
}

function componentOf<Props>(loaded: Loadable<Props>): ComponentType<Props> {
  const component = (loaded as { default?: unknown } | undefined)?.default ?? loaded;
  if (typeof component === 'function') return component as ComponentType<Props>;
  throw new Error('`load` gave no component');
}

/** The lazy store as `Lazy` needs it: it loads components, and renders in time for printing. */
export function useLazy<Props>(
  options: LazyOptions<Loadable<Props>>,
): LazyStore<ComponentType<Props>> {
  return useStore(createLazy<ComponentType<Props>>, {
    ...options,
    load:
      options.load &&
      (async () => componentOf(await (options.load as () => Promise<Loadable<Props>>)())),
    flushSync,
  });
}
