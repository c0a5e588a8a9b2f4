import { type ReadonlySignal, signal } from '@preact/signals-core';
import { jumpTo, scaleOf } from '../../dom/geometry.js';
import { listenToScroll } from '../../dom/listen-to-scroll.js';
import { observeView } from '../../pool/changes.js';
import { listen } from '../../pool/events.js';
import { observeMutations } from '../../pool/mutation.js';
import { observeResize } from '../../pool/resize.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { checkScroller } from '../checks/misuse.js';
import { createRef } from '../lifecycle/create-ref.js';
import type { Store, Switchable } from '../lifecycle/options.js';
import { overhang } from './overhang.js';

export interface KeepFocusOptions extends Switchable {
  /**
   * The room to leave above and below the focused element: pixels, or a fraction of the
   * view when below 1. CSS scroll padding counts where it is larger. Default `0`.
   */
  inset?: number | readonly [above: number, below: number];
}

export interface KeepFocusStore extends Store {
  /** The focused element, while it is inside the scroller. */
  focused: ReadonlySignal<Element | undefined>;
  /** Focuses an element and reveals it, without the browser scrolling the page. */
  focus: (element: HTMLElement | SVGElement) => void;
}

/** Each scroll may bring the element under another bar, so revealing takes up to this many. */
const MOST_PASSES = 4;

/** Keeps the focused element fully in view. `ref` goes on the scroller. */
export function createKeepFocus(options: KeepFocusOptions = {}): KeepFocusStore {
  const focused = signal<Element>();
  let takeFocus: ((afresh?: boolean) => void) | undefined;

  const start = (scroller: Element): Stop => {
    const view = windowOf(scroller);
    /** The focused element and its ancestors inside the scroller. */
    let path: Element[] = [];
    let stopWatching: Stop | undefined;
    let pressed = false;
    /** Cleared when the reader scrolls the element away, who then must not be pulled back. */
    let keeping = false;
    /** The offsets last seen; undefined while new focus waits for its first reveal. */
    let seen: string | undefined;
    const offsets = (): string => [scroller.scrollTop, scroller.scrollLeft].join();

    const noteScroll = (): void => {
      if (!path[0] || !seen || seen === offsets()) return;
      keeping = overhang(scroller, path, options.inset).every((gap) => Math.abs(gap) < 2);
      seen = offsets();
    };

    const reveal = (): void => {
      const [element] = path;
      // Removing a focused element sends no `focusout` in some engines.
      if (!element?.isConnected) return element && take();
      // A scroll's event comes a frame late, as when a chat has just followed its end.
      noteScroll();
      // Moving a control between press and release would lose the click.
      if (!keeping || pressed) return;
      for (let pass = 0; pass < MOST_PASSES; pass++) {
        const [down, right] = overhang(scroller, path, options.inset);
        if (!down && !right) break;
        const { scrollTop, scrollLeft } = scroller;
        const before = element.getBoundingClientRect();
        const scale = scaleOf(scroller);
        const moveBy = (y: number, x: number): void =>
          jumpTo(scroller, scrollTop + y / scale, scrollLeft + x / scale);
        moveBy(down, right);
        const after = element.getBoundingClientRect();
        // What is stuck or fixed does not move, and then the content should not either.
        moveBy(before.top - after.top, before.left - after.left);
      }
      seen = offsets();
    };

    // A new observation reports before the next paint: after the browser's own scroll, and a click.
    const take = (afresh?: boolean): void => {
      const active = (scroller.getRootNode() as Document).activeElement;
      stopWatching?.();
      path = [];
      if (active !== view.document.body && scroller.contains(active)) {
        for (let node = active; node && node !== scroller; node = node.parentElement)
          path.push(node);
      }
      // Coming back to the window focuses the same element again, which is no reason to move.
      if (afresh || path[0] !== focused.peek()) {
        keeping = true;
        seen = undefined;
      }
      stopWatching =
        path[0] &&
        stopAll(
          ...path.map((node) => observeResize(node, reveal)),
          observeView(scroller, reveal),
          // A microtask later, so that whatever else steers this scroller has had its turn. New
          // focus waits for the frame, or a tap would lose its click.
          observeMutations(scroller, () => seen && queueMicrotask(reveal)),
        );
      focused.value = path[0];
    };

    checkScroller(scroller);
    takeFocus = take;
    take();
    return stopAll(
      listen(scroller, 'focusin', () => take()),
      // The browser scrolls to the caret, which is not the reader leaving.
      listen(scroller, 'input', () => take(true)),
      listen(scroller, 'focusout', ({ relatedTarget }: FocusEvent) => {
        if (!scroller.contains(relatedTarget as Node)) take();
      }),
      // A native menu swallows the release, so a key ends a press too.
      ...['pointerdown', 'pointerup', 'pointercancel', 'keydown'].map((type) =>
        listen(
          view,
          type,
          () => {
            const wasPressed = pressed;
            pressed = type === 'pointerdown';
            if (wasPressed) take();
          },
          true,
        ),
      ),
      // From here on, a scroll is the app's answer to the click and not the browser's to the focus.
      listen(
        scroller,
        'click',
        () => {
          seen = offsets();
        },
        true,
      ),
      listenToScroll(scroller, noteScroll),
      view.visualViewport && listen(view.visualViewport, 'resize', () => take()),
      () => {
        stopWatching?.();
        path = [];
        takeFocus = undefined;
        focused.value = undefined;
      },
    );
  };

  return {
    ref: createRef(
      (scroller) => !options.disabled && start(scroller),
      () => [!options.disabled],
    ),
    focused,
    focus: (element) => {
      element.focus({ preventScroll: !!takeFocus });
      takeFocus?.(true);
    },
  };
}
