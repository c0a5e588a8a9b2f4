import { type ReadonlySignal, signal } from '@preact/signals-core';
import type { Store } from './lifecycle/options.js';
import { createRootedRef } from './lifecycle/rooted-ref.js';
import { createGauge } from './view/threshold.js';
import { type ViewOptions, watchView } from './view/watch-view.js';

export interface InViewOptions extends ViewOptions {
  /** Stops watching after the first time in view. Default `false`. */
  once?: boolean;
  /** The value of `inView` on the server and until first measured. Default `false`. */
  initial?: boolean;
  /** Called on entering and on leaving. The first call is always an enter. */
  onChange?: (inView: boolean, entry: IntersectionObserverEntry) => void;
}

export interface InViewStore extends Store {
  inView: ReadonlySignal<boolean>;
  /** The newest measurement; undefined before the first. */
  entry: ReadonlySignal<IntersectionObserverEntry | undefined>;
}

/** Tells whether an element is in view. */
export function createInView(options: InViewOptions = {}): InViewStore {
  const inView = signal(!!options.initial);
  const entry = signal<IntersectionObserverEntry>();
  /** The element that is in view. When the ref moves on, the next one enters in its own right. */
  let entered: Element | false = false;
  const watches = (): boolean => !options.disabled && !(options.once && entered);

  const watch = createRootedRef(
    (element) =>
      watches() &&
      watchView(
        element,
        options,
        (shows, newest) => {
          const crossed = newest && entered !== (shows && element);
          if (crossed) {
            entered = shows && element;
            // Lets go of the observer when `once` is used up.
            watch(element);
          }
          entry.value = newest;
          inView.value = shows;
          if (crossed) options.onChange?.(shows, newest);
        },
        options.margin,
        options.threshold ? createGauge(options.threshold) : [],
      ),
    () => [options.margin, options.threshold, watches()],
    options,
  );

  const ref = (element: Element | null): void => {
    watch(element);
    // An element that is gone is not in view.
    if (!element && entered && watches()) inView.value = entered = false;
  };
  return { ref, inView, entry };
}
