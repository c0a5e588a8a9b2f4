import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import type { Stop } from '../pool/subscribe.js';
import { checkLoad } from './shared/checks.js';
import { createRef } from './shared/create-ref.js';
import { page } from './shared/geometry.js';
import { nearestScroller } from './shared/nearest-scroller.js';
import type { Margin, Rooted, Store } from './shared/options.js';
import { stopAll } from './shared/stop-all.js';
import { toError } from './shared/to-error.js';
import { watchView } from './shared/watch-view.js';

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

/** What a page can change: the screens of content, the sentinel's place and the element count. */
function measure(sentinel: Element): [screens: number, place: number, count: number] {
  const scroller = nearestScroller(sentinel) ?? page();
  const { top, left } = sentinel.getBoundingClientRect();
  return [
    scroller.scrollHeight / scroller.clientHeight + scroller.scrollWidth / scroller.clientWidth,
    Math.round(top + left),
    scroller.getElementsByTagName('*').length,
  ];
}

/** Loads pages, one at a time, while a sentinel is near the view. `ref` goes on the sentinel. */
export function createLoadMore(options: LoadMoreOptions): LoadMoreStore {
  const loading = signal(false);
  const error = signal<Error>();
  const done = signal(false);
  let sentinel: Element | null;
  let request: AbortController | undefined;
  let frame = 0;
  let emptyPages = 0;
  /** Set after a page that ends the reader's visit although the sentinel may still be near. */
  let visited = false;

  const settle = (failure?: Error, finished = false): void => {
    batch(() => {
      loading.value = false;
      error.value = failure;
      done.value = finished;
    });
  };

  const abort = (): void => {
    cancelAnimationFrame(frame);
    request?.abort();
    request = undefined;
  };

  /** Judges a page once the app has drawn it, and looks at the sentinel afresh. */
  const review = (before: number[]): void => {
    const [screens, place, count] = measure(sentinel as Element);
    const growth = screens - (before[0] as number);
    const stayed = place === before[1];
    emptyPages = !growth && stayed && count === before[2] ? emptyPages + 1 : 0;
    // A sentinel that stays put as content grows is being held there by scroll anchoring.
    visited = growth >= 1 || (growth > 0 && stayed);
    request = undefined;
    if (emptyPages >= MOST_EMPTY_PAGES && !done.peek()) {
      error.value ??= new Error(
        `${emptyPages} pages in a row added nothing. Return false at the end.`,
      );
    }
    watch(sentinel);
  };

  const load = async (): Promise<void> => {
    if (!sentinel || loading.peek() || done.peek()) return;
    cancelAnimationFrame(frame);
    request = new AbortController();
    const { signal } = request;
    const before = measure(sentinel);
    let failure: Error | undefined;
    let more: unknown;
    watch(sentinel);
    try {
      batch(() => {
        error.value = undefined;
        loading.value = true;
      });
      more = await options.load(signal);
    } catch (reason) {
      failure = toError(reason);
    }
    if (signal.aborted) return;
    frame = requestAnimationFrame(() => review(before));
    settle(failure, more === false);
  };

  const waits = (): boolean => !(options.disabled || request || error.peek() || done.peek());

  const observe = (element: Element): Stop => {
    let wasOut = false;
    return stopAll(
      watchView(
        element,
        options,
        (near, entry) => {
          if (!near) {
            visited = false;
            emptyPages = 0;
          }
          // With no entry nothing was measured, and loading would never stop.
          else if (entry && !visited) load();
        },
        options.margin ?? '100%',
      ),
      // Coming into the view itself is a new visit.
      visited &&
        watchView(
          element,
          options,
          (shows) => {
            if (shows && wasOut) load();
            wasOut = !shows;
          },
          0,
        ),
    );
  };

  const watch = createRef(
    (element) => waits() && observe(element),
    () => [options.margin, waits()],
    options,
  );

  return {
    loading,
    error,
    done,
    ref: (element) => {
      checkLoad(options.load);
      // Another element may take over as sentinel while a page is loading.
      sentinel = element?.nodeType ? element : null;
      watch(element);
      if (element) return;
      abort();
      loading.value = false;
    },
    retry: () => {
      emptyPages = 0;
      load();
    },
    reset: () => {
      abort();
      watch(null);
      emptyPages = 0;
      visited = false;
      settle();
      watch(sentinel);
    },
  };
}
