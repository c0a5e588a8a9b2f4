import { type ReadonlySignal, signal } from '@preact/signals-core';
import { listen } from '../../pool/events.js';
import type { Stop } from '../../pool/subscribe.js';
import { X, Y } from '../shared/axes.js';
import { checkScroller } from '../shared/checks.js';
import { createRef } from '../shared/create-ref.js';
import { eventsOf, jumpTo } from '../shared/geometry.js';
import type { Store, Switchable } from '../shared/options.js';
import { stopAll } from '../shared/stop-all.js';
import { watchContent } from '../shared/watch-content.js';
import { type Inset, overhang, pinnedBox } from './overhang.js';

export interface KeepFocusOptions extends Switchable {
  /**
   * The room to leave above and below the focused element: pixels, `'10%'`, or a fraction of the
   * view when below 1. CSS scroll padding counts where it is larger. Default `0`.
   */
  inset?: Inset | readonly [above: Inset, below: Inset];
}

export interface KeepFocusStore extends Store {
  /** The focused element, while it is inside the scroller. */
  focused: ReadonlySignal<Element | undefined>;
  /** Focuses an element and reveals it, without the browser scrolling the page. */
  focus: (element: HTMLElement | SVGElement) => void;
}

/** Keeps the focused element fully in view. `ref` goes on the scroller. */
export function createKeepFocus(options: KeepFocusOptions = {}): KeepFocusStore {
  const focused = signal<Element>();
  let takeFocus: (() => void) | undefined;

  const start = (scroller: Element): Stop => {
    let frame = 0;
    let pressed = false;
    /** Cleared when the reader scrolls the element away, who then must not be pulled back. */
    let keeping = false;
    /** The size of the view at the last reveal; undefined while new focus waits for its first. */
    let revealedIn: number | undefined;
    const viewSize = (): number =>
      scroller.clientHeight + scroller.clientWidth + (window.visualViewport?.height ?? 0);

    const distances = (element = focused.peek()): number[] =>
      [Y, X].map((axis) =>
        element && !pinnedBox(element, scroller)
          ? overhang(axis, scroller, element, options.inset)
          : 0,
      );
    const isInPlace = (): boolean => distances().every((distance) => Math.abs(distance) < 1);

    const reveal = (): void => {
      // Removing a focused element sends no `focusout` in some engines.
      if (!focused.peek()?.isConnected) focused.value = undefined;
      // Moving a control between press and release would lose the click.
      if (!keeping || pressed) return;
      // Twice, as scrolling can bring another sticky header to the edge.
      for (let pass = 0; pass < 2 && !isInPlace(); pass++) {
        const [down = 0, right = 0] = distances();
        jumpTo(scroller, scroller.scrollTop + down, scroller.scrollLeft + right);
      }
      revealedIn = viewSize();
    };

    // In a frame, after the browser's own scroll to the element and after a click.
    const schedule = (): void => {
      cancelAnimationFrame(frame);
      if (focused.peek()) frame = requestAnimationFrame(reveal);
    };

    takeFocus = () => {
      const active = (scroller.getRootNode() as Document).activeElement;
      const isInside =
        active && ![scroller, document.body].includes(active) && scroller.contains(active);
      keeping = true;
      revealedIn = undefined;
      focused.value = isInside ? active : undefined;
      schedule();
    };

    const onPointer = ({ type }: Event): void => {
      pressed = type === 'pointerdown';
      schedule();
    };

    checkScroller(scroller);
    takeFocus();
    return stopAll(
      listen(scroller, 'focusin', takeFocus),
      listen(scroller, 'focusout', ({ relatedTarget }: FocusEvent) => {
        if (!scroller.contains(relatedTarget as Node)) focused.value = undefined;
      }),
      ...['pointerdown', 'pointerup', 'pointercancel'].map((type) =>
        listen(window, type, onPointer, { capture: true }),
      ),
      listen(eventsOf(scroller), 'scroll', () => {
        if (focused.peek() && revealedIn === viewSize()) keeping = isInPlace();
      }),
      watchContent(scroller, schedule),
      window.visualViewport && listen(window.visualViewport, 'resize', schedule),
      () => {
        cancelAnimationFrame(frame);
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
      takeFocus?.();
    },
  };
}
