import { batch, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { checkExtras } from '../checks/extras.js';
import { checkLoad } from '../checks/misuse.js';
import { checkView } from '../checks/view.js';
import type { ExtraFor } from '../lifecycle/extra.js';
import type { Margin, Rooted, Store } from '../lifecycle/options.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import { toError } from '../lifecycle/to-error.js';
import { applyExtras } from '../view/apply-extras.js';
import type { Observe, ViewSeam } from '../view/seam.js';
import { countBoxes, type Measures, measure, wasCarried } from './progress.js';
import { boundingRoot } from './root.js';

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
  /**
   * Set when a page has left the sentinel where it was on screen. The margin then does not count:
   * the reader must come to the sentinel itself.
   */
  held?: boolean;
  /** How things stood when the last page was asked for, unless the reader has left since. */
  before?: Measures;
}

export type LoadMoreExtra = ExtraFor<LoadMoreSeam>;

/** A filter may empty a page or two; this many in a row is a request loop. */
const MOST_FUTILE_PAGES = 5;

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
  /** How many boxes there were around the sentinel at the last request, if they were counted. */
  let boxesBefore = 0;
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
      seam.held = false;
      setState(running);
      isDone = (await untracked(() => options.load(running.signal))) === false;
    } catch (reason) {
      failure = toError(reason);
    }
    if (running === request) setState(undefined, failure, isDone);
  };

  const reset = (): void => {
    untracked(() => request?.abort());
    seam.before = undefined;
    seam.held = false;
    setState();
  };

  const loadUnlessLooping = (row: HTMLElement): void => {
    const { before } = seam;
    const now = measure(row);
    const carried = before && wasCarried(before, now);
    if (carried && !seam.held) {
      seam.held = true;
      watch(sentinel);
      return;
    }
    // Counting is slow in a long list, so it waits for a page that has moved nothing.
    const stoodStill = now.extent === before?.extent;
    const boxes = stoodStill ? countBoxes(row.parentNode as ParentNode) : 0;
    const filledSpareRoom = boxesBefore > 0 && boxes > boxesBefore;
    futilePages = carried || (stoodStill && !filledSpareRoom) ? futilePages + 1 : 0;
    seam.before = now;
    boxesBefore = boxes;
    if (futilePages < MOST_FUTILE_PAGES) load();
    else setState(undefined, new Error('Pages keep adding nothing. Return false at the end.'));
  };

  const watch = createRootedRef(
    (element, root) => {
      checkView(element, options);
      return seam.observe(
        element,
        (near) => {
          if (near) loadUnlessLooping(seam.row ?? element);
          else seam.before = undefined;
        },
        boundingRoot(root),
        seam.held ? undefined : (options.margin ?? '100%'),
      );
    },
    () =>
      !request && !done.peek() && !error.peek() && !options.disabled && [options.margin, seam.held],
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
  applyExtras(store, seam, options, extras);
  return store;
}
