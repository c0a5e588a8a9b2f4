import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { pageOf } from '../dom/geometry.js';
import { nearestScroller } from '../dom/scrollers.js';
import type { Stop } from '../pool/subscribe.js';
import { checkLoad } from './checks/misuse.js';
import type { Margin, Rooted, Store } from './lifecycle/options.js';
import { createRootedRef } from './lifecycle/rooted-ref.js';
import { toError } from './lifecycle/to-error.js';
import { watchView } from './view/watch-view.js';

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

/** A filter may empty a page or two; this many in a row is a request loop. */
const MOST_EMPTY_PAGES = 5;

/** What a page can change, and whether the sentinel lies in the lower half of the view. */
type Measures = [screens: number, place: number, characters: number | undefined, isLow: boolean];

function measure(sentinel: Element): Measures {
  const nested = nearestScroller(sentinel);
  const scroller = nested ?? pageOf(sentinel);
  const { top, left } = sentinel.getBoundingClientRect();
  return [
    scroller.scrollHeight / scroller.clientHeight + scroller.scrollWidth / scroller.clientWidth,
    top + left,
    scroller.textContent?.length,
    top - (nested?.getBoundingClientRect().top ?? 0) > scroller.clientHeight / 2,
  ];
}

/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function createLoadMore(options: LoadMoreOptions): LoadMoreStore {
  const loading = signal(false);
  const error = signal<Error>();
  const done = signal(false);
  let sentinel: Element | null = null;
  let request: AbortController | undefined;
  /** How things stood when the last page was asked for, unless the reader has left since. */
  let before: Measures | null = null;
  let emptyPages = 0;

  const setState = (isLoading: boolean, failure?: Error, isDone = false): void =>
    batch(() => {
      loading.value = isLoading;
      error.value = failure;
      done.value = isDone;
      // A new observation reports after the next layout, when the app has drawn the page.
      watch(null);
      watch(sentinel);
    });

  const load = async (): Promise<void> => {
    if (loading.peek() || done.peek()) return;
    request = new AbortController();
    const { signal } = request;
    let failure: Error | undefined;
    let more: unknown;
    before = sentinel && measure(sentinel);
    try {
      setState(true);
      more = await options.load(signal);
    } catch (reason) {
      failure = toError(reason);
    }
    if (signal.aborted) return;
    request = undefined;
    setState(false, failure, more === false);
  };

  const observe = (element: Element): Stop => {
    let stopWaiting: Stop | undefined;

    const waitForReturn = (): void => {
      let wasOut = false;
      stopWaiting = watchView(element, options, (shows) => {
        if (shows && wasOut) load();
        wasOut = !shows;
      });
    };

    const loadUnlessLooping = (): void => {
      const [screens, place, characters, isLow] = measure(element);
      const growth = before ? screens - before[0] : 0;
      const stayed = before && Math.abs(place - before[1]) < 1;
      // Scroll anchoring on a footer, or the lack of it at the top, keeps the sentinel near
      // however much is added. Low in the view, it is the reader who has caught up with it.
      if (!isLow && growth > 0 && (stayed || growth >= 1)) return waitForReturn();
      emptyPages = stayed && !growth && characters === before?.[2] ? emptyPages + 1 : 0;
      if (emptyPages < MOST_EMPTY_PAGES) load();
      else setState(false, new Error('Pages keep adding nothing. Return false at the end.'));
    };

    const stop = watchView(
      element,
      options,
      (near, entry) => {
        stopWaiting?.();
        if (!near) before = null;
        // With no entry nothing was measured, and loading would never stop.
        else if (entry) loadUnlessLooping();
      },
      options.margin ?? '100%',
    );
    return () => {
      stop();
      stopWaiting?.();
    };
  };

  const watch = createRootedRef(
    (element) =>
      !(options.disabled || loading.peek() || error.peek() || done.peek()) && observe(element),
    () => [options.margin, !options.disabled],
    options,
  );

  checkLoad(options.load);
  return {
    loading,
    error,
    done,
    ref: (element) => {
      // Another element may take over as sentinel while a page is loading.
      const removed = sentinel && !element;
      sentinel = element;
      watch(element);
      if (removed && loading.peek()) {
        request?.abort();
        setState(false);
      }
    },
    retry: load,
    reset: () => {
      request?.abort();
      before = null;
      setState(false);
    },
  };
}
