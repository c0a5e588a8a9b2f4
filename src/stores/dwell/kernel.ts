import { batch, type ReadonlySignal, signal } from '@preact/signals-core';
import { observeIntersection } from '../../pool/intersection.js';
import type { Stop } from '../../pool/subscribe.js';
import { documentOf } from '../../pool/window.js';
import { checkExtras } from '../checks/extras.js';
import { checkView } from '../checks/view.js';
import type { AddsOf, ExtraFor, OptionsOf } from '../lifecycle/extra.js';
import type { Rooted, Store } from '../lifecycle/options.js';
import { createRootedRef } from '../lifecycle/rooted-ref.js';
import { applyExtras } from '../view/apply-extras.js';
import type { Observe, ViewSeam } from '../view/seam.js';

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

export type DwellExtra = ExtraFor<ViewSeam>;

/** An impression has no margin, and there is none where nothing can be observed. */
const observe: Observe = (element, report, root, _margin, threshold) =>
  observeIntersection(
    element,
    { root, threshold: threshold as number },
    (entry) => report(entry?.isIntersecting as boolean, entry),
    batch,
  );

/** Counts an impression: the element was visible, in a visible tab, for a continuous time. */
export function createDwell<Extras extends readonly DwellExtra[] = []>(
  options?: DwellOptions & OptionsOf<Extras>,
  ...extras: Extras
): DwellStore & AddsOf<Extras>;
export function createDwell(options: DwellOptions = {}, ...extras: DwellExtra[]): DwellStore {
  let counted: boolean;
  const seen = signal(false);

  const start = (element: Element, root?: Element | Document): Stop => {
    const page = documentOf(element);
    /** The newest entry, while the element shows. */
    let showing: IntersectionObserverEntry | false | undefined;
    let timer = 0;

    const end = (): void => {
      const entry = showing as IntersectionObserverEntry;
      counted = true;
      // Lets go of the observer when `once` is used up.
      ref(element);
      seen.value = true;
      options.onEnd?.(entry);
    };

    const update = (): void => {
      // Only the few elements on screen listen, however many are watched.
      if (showing) page.addEventListener('visibilitychange', update);
      else page.removeEventListener('visibilitychange', update);
      if (!showing || page.hidden) {
        clearTimeout(timer);
        timer = 0;
      } else if (!timer) {
        timer = setTimeout(end, options.delay ?? 1000);
        options.onStart?.(showing);
      }
    };

    checkView(element, options);
    const stop = seam.observe(
      element,
      (shows, entry) => {
        showing = shows && entry;
        update();
      },
      root,
      0,
      options.threshold ?? 0.5,
    );
    return () => {
      stop();
      showing = false;
      update();
    };
  };

  const ref = createRootedRef(
    start,
    () => !(options.disabled || (options.once && counted)) && [options.threshold ?? 0.5],
    options,
  );
  const store = { ref, seen };
  const seam: ViewSeam = { observe };
  checkExtras(options, extras);
  applyExtras(store, seam, options, extras);
  return store;
}
