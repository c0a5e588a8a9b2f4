import { batch, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { noteMounting, watchLinks } from '../dom/links.js';
import { prefersReducedMotion, watchPrint } from '../dom/media.js';
import { styleOf } from '../dom/scrollers.js';
import { listen } from '../pool/events.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { windowOf } from '../pool/window.js';
import type { Margin, Rooted, Store } from './lifecycle/options.js';
import { createRootedRef } from './lifecycle/rooted-ref.js';
import { toError } from './lifecycle/to-error.js';
import { watchView } from './view/watch-view.js';

export interface LazyOptions<Loaded = unknown> extends Rooted {
  /** How early to mount. Default `200`. */
  margin?: Margin;
  /** How long the element must stay near before it mounts, in milliseconds. Default `0`. */
  delay?: number;
  /** Mounts at once, on the server too. Default `false`. */
  eager?: boolean;
  /** Drops the content again when it is far, keeping its height. Default `false`. */
  unmount?: boolean;
  /** Fetches what the content needs, on first approach. */
  load?: () => Promise<Loaded>;
  /** The length of the fade that `ready` starts, in milliseconds. Default `300`. */
  duration?: number;
  /** The easing of that fade. Default `'ease'`. */
  easing?: string;
  /** Runs an update and renders it before returning, as printing does not wait for a render. */
  flushSync?: (update: () => void) => void;
}

export interface LazyStore<Loaded = unknown> extends Store {
  /** Whether the content should be rendered. */
  mounted: ReadonlySignal<boolean>;
  /** Whether `ready` was called since the content mounted. */
  shown: ReadonlySignal<boolean>;
  /** The element's CSS `height` in pixels when its content was last dropped, or `load` began. */
  height: ReadonlySignal<number | undefined>;
  /** What `load` resolved to. */
  loaded: ReadonlySignal<Loaded | undefined>;
  /** Why `load` failed. */
  error: ReadonlySignal<Error | undefined>;
  /** Calls `load` again after a failure. */
  retry: () => void;
  /** Says that the content has what it needs, and fades it in. */
  ready: () => void;
}

/** Decides when content is near enough to render. `ref` goes on the element that will hold it. */
export function createLazy<Loaded>(options: LazyOptions<Loaded> = {}): LazyStore<Loaded> {
  const mounted = signal(!!options.eager);
  const shown = signal(false);
  const height = signal<number>();
  const loaded = signal<Loaded>();
  const error = signal<Error>();
  let holder: Element | null;
  let awaitsRender = false;
  let requested: boolean;
  let fade: Animation | undefined;

  const load = async (): Promise<void> => {
    if (requested || !options.load) return;
    requested = true;
    error.value = undefined;
    try {
      loaded.value = await untracked(options.load);
    } catch (reason) {
      requested = false;
      error.value = toError(reason);
    }
  };

  const mount = (): void => {
    mounted.value = true;
    if (!error.peek()) load();
  };

  const observe = (element: Element): Stop => {
    const view = windowOf(element);
    let far: boolean;

    // Unlike its rectangle, this ignores transforms. A hidden element has no height to keep.
    const keepHeight = (): number | undefined =>
      (height.value = parseFloat(styleOf(element).height) || undefined);

    const dropIfFar = (event?: Event & Partial<FocusEvent>): void => {
      // Unlike `:focus-within`, this holds while the reader is in another window.
      const focused = event?.relatedTarget ?? (element.getRootNode() as Document).activeElement;
      if (far && mounted.peek() && !element.contains(focused as Node) && keepHeight())
        mounted.value = shown.value = false;
    };

    return stopAll(
      watchView(
        element,
        options,
        (near) => {
          far = !near;
          if (near) {
            noteMounting(view);
            awaitsRender = true;
            // What shows while loading, or after a failure, may be smaller than the placeholder.
            if (options.load) keepHeight();
            mount();
            watch(element);
          } else if (options.unmount) dropIfFar();
        },
        options.margin ?? 200,
      ),
      watchPrint(element, () => {
        (options.flushSync ?? batch)(mount);
        // Paper would get the first frame of the fade, which is blank.
        fade?.finish();
        watch(element);
      }),
      options.unmount && listen(element, 'focusout', dropIfFar),
      options.unmount && listen(view, 'afterprint', dropIfFar),
      watchLinks(view),
    );
  };

  const watch = createRootedRef(
    observe,
    () =>
      !options.disabled &&
      (options.unmount || !mounted.peek()) && [options.margin, options.unmount],
    options,
  );

  // Once for each element, as `unmount` may drop the content again.
  const mountIfEager = createRootedRef(
    () => void mount(),
    () => !!options.eager && [],
    {},
  );

  return {
    mounted,
    shown,
    height,
    loaded,
    error,
    retry: load,
    ref: (element) => {
      holder = element;
      if (!element) fade?.finish();
      // A hook calls `ref` after each render.
      else if (awaitsRender) noteMounting(windowOf(element));
      awaitsRender = false;
      mountIfEager(element);
      watch(element);
    },
    ready: () => {
      if (shown.peek() || !mounted.peek()) return;
      shown.value = true;
      if (!prefersReducedMotion())
        fade = holder?.animate?.(
          { opacity: 0, offset: 0 },
          { duration: options.duration ?? 300, easing: options.easing ?? 'ease' },
        );
    },
  };
}
