import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { observeIntersection } from '../pool/intersection.js';
import type { Stop } from '../pool/subscribe.js';
import { checkBox } from './checks/misuse.js';
import { type Rooted, resolveRoot, type Store } from './lifecycle/options.js';
import { createRootedRef } from './lifecycle/rooted-ref.js';
import { createGauge } from './view/threshold.js';

export interface DwellOptions extends Rooted {
  /** How long the element must stay visible without a break, in milliseconds. Default `1000`. */
  delay?: number;
  /** The share of the element that must show. Default `0.5`. */
  threshold?: number;
  /** Stops after the first `onEnd`. Default `false`: every visit counts. */
  once?: boolean;
  /** Called when the element becomes visible. */
  onStart?: (entry: IntersectionObserverEntry) => void;
  /** Called when it is still visible after `delay`. */
  onEnd?: (entry: IntersectionObserverEntry) => void;
}

export interface DwellStore extends Store {
  /** True from the first `onEnd` on. */
  seen: ReadonlySignal<boolean>;
}

/** Counts an impression: the element was visible, in a visible tab, for a continuous time. */
export function createDwell(options: DwellOptions = {}): DwellStore {
  const seen = signal(false);
  const watches = (): boolean => !options.disabled && !(options.once && seen.peek());

  const start = (element: Element): Stop => {
    /** The newest entry, while the element shows. */
    let showing: IntersectionObserverEntry | false | undefined;
    let timer = 0;

    const end = (): void => {
      const entry = showing as IntersectionObserverEntry;
      seen.value = true;
      // Lets go of the observer when `once` is used up.
      if (options.once) ref(element);
      options.onEnd?.(entry);
    };

    const update = (): void => {
      // Only the few elements on screen listen, however many are watched.
      if (showing) document.addEventListener('visibilitychange', update);
      else document.removeEventListener('visibilitychange', update);
      if (!showing || document.hidden) {
        clearTimeout(timer);
        timer = 0;
      } else if (!timer) {
        timer = setTimeout(end, options.delay ?? 1000);
        options.onStart?.(showing);
      }
    };

    const [threshold, showsEnough] = createGauge(options.threshold ?? 0.5);
    checkBox(element);
    const stopObserving = observeIntersection(
      element,
      { root: resolveRoot(options.root), threshold },
      (entry) => {
        showing = entry?.isIntersecting && showsEnough(entry) && entry;
        update();
      },
      batch,
    );
    return () => {
      stopObserving();
      showing = false;
      update();
    };
  };

  const ref = createRootedRef(
    (element) => watches() && start(element),
    () => [options.threshold, watches()],
    options,
  );
  return { ref, seen };
}
