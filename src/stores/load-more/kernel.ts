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

export interface LoadMoreSeam extends ViewSeam {
  /** The box that stands for the sentinel among the rows, and is measured. Default: the sentinel. */
  row?: HTMLElement;
}

export type LoadMoreExtra = ExtraFor<LoadMoreSeam>;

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

  const setState = (running?: AbortController, failure?: Error, isDone?: boolean): void =>
    batch(() => {
      loading.value = !!running;
      request = running;
      done.value = !!isDone;
      error.value = failure;
      // A new observation reports after the next layout, when the app has drawn the page.
      watch(sentinel);
    });

  const load = async (): Promise<void> => {
    if (request || done.peek()) return;
    const running = new AbortController();
    let failure: Error | undefined;
    let isDone: boolean | undefined;
    try {
      held = false;
      setState(running);
      isDone = (await untracked(() => options.load(running.signal))) === false;
    } catch (reason) {
      failure = toError(reason);
    }
    if (running === request) setState(undefined, failure, isDone);
  };

  const reset = (): void => {
    untracked(() => request?.abort());
    setState();
    lastExtent = NaN;
  };

  const loadUnlessLooping = (element: HTMLElement): void => {
    // Offsets, as neither an animation nor anything that floats over the page changes them.
    // A shadow root has no height.
    const extent =
      element.offsetTop +
      element.offsetLeft +
      ((element.parentNode as Element).scrollHeight ?? 0) / 2;
    const { x, y } = element.getBoundingClientRect();
    const growth = extent - lastExtent;
    // Scroll anchoring on a footer, or the lack of it at the top, keeps the sentinel where it was
    // however much is added.
    const carried = Math.abs(x + y - lastPlace) < growth / 2;
    if (!held && carried) {
      held = true;
      watch(sentinel);
    } else {
      lastExtent = extent;
      lastPlace = x + y;
      futilePages = carried || growth === 0 ? futilePages + 1 : 0;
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
          if (near) loadUnlessLooping(seam.row ?? element);
          else lastExtent = NaN;
        },
        root,
        held ? undefined : (options.margin ?? '100%'),
      );
    },
    () => !request && !done.peek() && !error.peek() && !options.disabled && [options.margin, held],
    options,
  );

  const store: LoadMoreStore = {
    done,
    error,
    loading,
    reset,
    retry: load,
    ref(element) {
      // Another element may take over as sentinel while a page is loading.
      const removed = !element && sentinel;
      sentinel = element;
      watch(element);
      if (removed && request) reset();
    },
  };
  const seam: LoadMoreSeam = { observe };
  checkLoad(options);
  checkExtras(options, extras);
  for (const extra of new Set(extras)) Object.assign(store, extra.extend?.(seam, options as never));
  return store;
}
