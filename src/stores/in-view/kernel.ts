import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { observeIntersection } from '../../pool/intersection.js';
import { checkExtras } from '../checks/extras.js';
import { checkView } from '../checks/view.js';
import type { AddsOf, ExtraFor, OptionsOf } from '../lifecycle/extra.js';
import type { Margin, Rooted, Store } from '../lifecycle/options.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import { applyExtras } from '../view/apply-extras.js';
import { observerInit } from '../view/observer-init.js';
import type { Observe, Threshold, ViewSeam } from '../view/seam.js';

export interface InViewOptions extends Rooted {
  /** Grows the view: pixels or a CSS margin. Negative shrinks it. Default `0`. */
  margin?: Margin;
  /**
   * The share of the element that must show, from 0 to 1. Of a list the smallest decides, and each
   * reports. Default `0`.
   */
  threshold?: Threshold;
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

export interface InViewSeam extends ViewSeam {
  /** Called in place of `observe`, which it calls in turn, by an extra that must come last. Not public. */
  time?: Observe;
}

export type InViewExtra = ExtraFor<InViewSeam>;

/** Observes an element with whatever margin the browser can give by itself. */
export const observeView: Observe = (element, report, root, margin, threshold) =>
  observeIntersection(
    element,
    observerInit(root, margin, threshold),
    (entry) => report(!entry || entry.isIntersecting, entry),
    batch,
  );

/** Tells whether an element is in view. */
export function createInView<Extras extends readonly InViewExtra[] = []>(
  options?: InViewOptions & OptionsOf<Extras>,
  ...extras: Extras
): InViewStore & AddsOf<Extras>;
export function createInView(options: InViewOptions = {}, ...extras: InViewExtra[]): InViewStore {
  const inView = signal(!!options.initial);
  const entry = signal<IntersectionObserverEntry>();
  /** The element that is in view. When the ref moves on, the next one enters in its own right. */
  let entered: Element | false = false;

  const watch = createRootedRef(
    (element, root) => {
      checkView(element, options);
      return (seam.time ?? seam.observe)(
        element,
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
        root,
        options.margin,
        options.threshold,
      );
    },
    () => !options.disabled && !(options.once && entered) && [options.margin, options.threshold],
    options,
  );

  const store: InViewStore = {
    inView,
    entry,
    ref(element) {
      watch(element);
      // An element that is gone is not in view.
      if (!element && entered && !options.once) inView.value = entered = false;
    },
  };
  const seam: InViewSeam = { observe: observeView };
  checkExtras(options, extras, { delay: 'enterDelay' });
  applyExtras(store, seam, options, extras);
  return store;
}
