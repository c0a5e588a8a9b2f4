import { batch, computed, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import { isAtTop } from '../dom/axes.js';
import { parentOf, scrolls, styleOf } from '../dom/scrollers.js';
import { intercept, listen } from '../pool/events.js';
import { throwLater } from '../pool/guard.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { createRef } from './lifecycle/create-ref.js';
import type { Store, Switchable } from './lifecycle/options.js';

export interface PullToRefreshOptions extends Switchable {
  /** Called to refresh. A promise keeps `refreshing` true until it settles. */
  onRefresh?: () => unknown;
  /** Keeps `refreshing` true for as long as the app says. Default `false`. */
  refreshing?: boolean;
  /** The distance at which letting go refreshes, in pixels. Default `64`. */
  threshold?: number;
  /** How many pixels the finger moves for each pixel of distance. Default `2`. */
  resistance?: number;
}

/** 'ready' is a pull that is far enough to refresh on letting go. */
export type PullStatus = 'idle' | 'pulling' | 'ready' | 'refreshing';

export interface PullToRefreshStore extends Store {
  /** How far the content is pulled, in pixels. A refresh at the top holds it at the threshold. */
  distance: ReadonlySignal<number>;
  refreshing: ReadonlySignal<boolean>;
  status: ReadonlySignal<PullStatus>;
  /** Starts a refresh, unless one is running. Resolves when it ends. Works when `disabled` too. */
  refresh: () => Promise<void>;
}

/** Whether all that a touch would scroll is at its top, from the finger out to the element's scroller. */
function canPull(element: Element, path: Element[]): boolean {
  let outside = false;
  for (const node of path) {
    if (!node.tagName) continue;
    const isScroller = scrolls(node, false);
    outside ||= node === element;
    if ((isScroller || node.scrollTop) && !isAtTop(node)) return false;
    const { position, touchAction } = styleOf(node);
    // A dialog over the content, or a map in it, keeps its touches.
    if (!outside && (position === 'fixed' || !/auto|manip|pan-(y|up)/.test(touchAction || 'auto')))
      return false;
    if (outside && (isScroller || position === 'fixed')) break;
  }
  return true;
}

function withAncestors(element?: Element): Element[] {
  return element ? [element, ...withAncestors(parentOf(element))] : [];
}

/** Refreshes when the reader pulls down at the top. `ref` goes on the scroller or on its content. */
export function createPullToRefresh(options: PullToRefreshOptions = {}): PullToRefreshStore {
  const pulled = signal(0);
  const running = signal(false);
  const held = signal(!!options.refreshing);
  const threshold = (): number => options.threshold ?? 64;
  const refreshing = computed(() => running.value || held.value);
  const distance = computed(() => {
    if (!refreshing.value) return pulled.value;
    // Further down, making room would move the rows being read.
    return !attach.element || canPull(attach.element, withAncestors(attach.element))
      ? threshold()
      : 0;
  });
  const status = computed((): PullStatus => {
    if (refreshing.value) return 'refreshing';
    if (!pulled.value) return 'idle';
    return pulled.value < threshold() ? 'pulling' : 'ready';
  });

  const run = async (): Promise<void> => {
    running.value = true;
    // An async function turns a throw into a rejection.
    await (async () => untracked(() => options.onRefresh?.()))().catch(throwLater);
    running.value = false;
  };
  let latest = Promise.resolve();
  const refresh = (): Promise<void> => {
    if (!refreshing.peek()) latest = run();
    return latest;
  };

  const start = (element: Element): Stop => {
    let origin: Touch | undefined;
    let pulling = false;
    let stopGesture: Stop | undefined;

    const end = (event?: Event): void => {
      stopGesture?.();
      origin = undefined;
      pulling = false;
      batch(() => {
        if (event?.type === 'touchend' && status.peek() === 'ready') refresh();
        pulled.value = 0;
      });
    };

    const begin = (event: TouchEvent): void => {
      const path = event.composedPath() as Element[];
      end();
      if (event.touches.length > 1 || !canPull(element, path)) return;
      origin = event.touches[0];
      // On the touched node itself, which still gets these after a render has removed it.
      const touched = path[0] as Element;
      stopGesture = stopAll(
        listen(touched, 'touchend', end),
        listen(touched, 'touchcancel', end),
        intercept(touched, 'touchmove', (moved: TouchEvent) => touched.isConnected || move(moved)),
      );
    };

    const move = (event: TouchEvent): void => {
      if (!origin) return;
      const { clientX, clientY } = event.touches[0] as Touch;
      const down = clientY - origin.clientY;
      // A change of pressure is a move too.
      if (!pulling && !down && clientX === origin.clientX) return;
      // The first move decides between a pull and a scroll or a swipe.
      pulling ||=
        event.cancelable && !event.defaultPrevented && down > Math.abs(clientX - origin.clientX);
      if (!pulling) return end();
      // Keeps the browser's own pull to refresh and bounce out of it.
      event.preventDefault();
      pulled.value = Math.max(down / (options.resistance || 2), 0);
    };

    return stopAll(
      listen(element, 'touchstart', begin),
      intercept(element, 'touchmove', move),
      end,
    );
  };

  const attach = createRef(
    (element) => !options.disabled && start(element),
    () => [!options.disabled],
  );
  return {
    distance,
    refreshing,
    status,
    refresh,
    ref: (element) => {
      held.value = !!options.refreshing;
      attach(element);
    },
  };
}
