import { batch, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { checkExtras } from '../checks/extras.js';
import { checkLoad } from '../checks/misuse.js';
import { checkView } from '../checks/view.js';
import type { ExtraFor } from '../lifecycle/extra.js';
import type { Margin, Rooted, Store } from '../lifecycle/options.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import { toError } from '../lifecycle/to-error.js';
import type { Observe, ViewSeam } from '../view/seam.js';

export interface LoadMoreOptions extends Rooted {
  /**
   * Fetches and shows the next page. Returning or resolving to `false` means there is no more;
   * anything else, nothing included, means there may be.
   */
  load: (signal: AbortSignal) => unknown;
  /** How early to load. Default `'100%'`, one screen. */
  margin?: Margin;
}

export interface LoadMoreStore extends Store {
  loading: ReadonlySignal<boolean>;
  /** Why loading has stopped, until `retry` or `reset`. */
  error: ReadonlySignal<Error | undefined>;
  done: ReadonlySignal<boolean>;
  /** Asks for a page now, unless one is loading or there is no more. Works when `disabled` too. */
  retry: () => void;
  /** Aborts the request and starts over, as for a new search. */
  reset: () => void;
}

export type LoadMoreExtra = ExtraFor<ViewSeam>;

/** The store behind both `createLoadMore`, which differ in how they `observe`. */
export function createLoader(
  options: LoadMoreOptions,
  observe: Observe,
  ...extras: LoadMoreExtra[]
): LoadMoreStore {
  const loading = signal(false);
  const error = signal<Error>();
  const done = signal(false);
  let sentinel: Element | null;
  let request: AbortController | undefined;
  /** The list's size when the last page was asked for. No number once the reader has left. */
  let lastExtent: number;
  /** Where the sentinel was on screen then. */
  let lastPlace: number;
  /** While set, the margin does not count: the reader must come to the sentinel itself. */
  let held: boolean;
  let futilePages = 0;

  const setState = (running?: AbortController, failure?: Error, isDone = false): void =>
    batch(() => {
      request = running;
      loading.value = !!running;
      error.value = failure;
      done.value = isDone;
      // A new observation reports after the next layout, when the app has drawn the page.
      watch(sentinel);
    });

  const load = async (): Promise<void> => {
    if (request || done.peek()) return;
    const running = new AbortController();
    let failure: Error | undefined;
    let more: unknown;
    held = false;
    try {
      setState(running);
      more = await untracked(() => options.load(running.signal));
    } catch (reason) {
      failure = toError(reason);
    }
    if (request === running) setState(undefined, failure, more === false);
  };

  const reset = (): void => {
    untracked(() => request?.abort());
    setState();
    lastExtent = NaN;
  };

  const loadUnlessLooping = (element: HTMLElement): void => {
    // Offsets, as neither an animation nor anything that floats over the page changes them.
    // The parent grows if it holds the rows, and moves if it is a cell or a wrapper after them.
    const extent =
      element.offsetTop +
      element.offsetLeft +
      ((element.parentNode as HTMLElement).offsetTop +
        (element.parentNode as HTMLElement).scrollHeight) /
        2;
    const { x, y } = element.getBoundingClientRect();
    const growth = extent - lastExtent;
    // Scroll anchoring on a footer, or the lack of it at the top, keeps the sentinel where it was
    // however much is added.
    const carried = Math.abs(x + y - lastPlace) < growth / 2;
    if (carried && !held) {
      held = true;
      watch(element);
    } else {
      futilePages = carried || growth === 0 ? futilePages + 1 : 0;
      lastExtent = extent;
      lastPlace = x + y;
      // A filter may empty a page or two; five in a row is a request loop.
      if (futilePages < 5) load();
      else setState(undefined, new Error('Pages keep adding nothing. Return false at the end.'));
    }
  };

  const watch = createRootedRef(
    (element, root) => {
      checkView(element, options);
      return seam.observe(
        element,
        (near) => {
          if (near) loadUnlessLooping(element);
          else lastExtent = NaN;
        },
        root,
        held ? undefined : (options.margin ?? '100%'),
      );
    },
    () => !options.disabled && !request && !error.peek() && !done.peek() && [options.margin, held],
    options,
  );

  const store: LoadMoreStore = {
    error,
    done,
    loading,
    retry: load,
    reset,
    ref(element) {
      // Another element may take over as sentinel while a page is loading.
      const removed = sentinel && !element;
      sentinel = element;
      watch(element);
      if (removed && request) reset();
    },
  };
  const seam: ViewSeam = { observe };
  checkLoad(options);
  checkExtras(options, extras);
  for (const extra of new Set(extras)) Object.assign(store, extra.extend?.(seam, options as never));
  return store;
}
