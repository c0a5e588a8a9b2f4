import { options as preactOptions } from 'preact';
import { createLazy, type LazyOptions, type LazyStore } from 'scrollet/core';
import { useStore } from './use-store.js';

/** Preact renders in a later task, and `window.print()` would not wait for it. */
function flushSync(update: () => void): void {
  const usual = preactOptions.debounceRendering;
  let render: (() => void) | undefined;
  preactOptions.debounceRendering = (process) => {
    render = process;
  };
  try {
    update();
  } finally {
    preactOptions.debounceRendering = usual;
  }
  render?.();
}

export function useLazy<Loaded>(options: LazyOptions<Loaded>): LazyStore<Loaded> {
  return useStore(createLazy<Loaded>, { ...options, flushSync });
}
