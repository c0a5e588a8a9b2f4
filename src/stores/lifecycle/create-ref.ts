import { untracked } from '@preact/signals-core';
import type { Stop } from '../../pool/subscribe.js';
import { checkElement } from '../checks/misuse.js';

export interface ElementRef {
  (element: Element | null): void;
  /** The element that it was last given. */
  element?: HTMLElement | null;
}

/**
 * Makes a store's `ref`. It runs `start` for an element, and runs it afresh when a later call finds
 * another element, or values from `observed` that read differently as text.
 * An effect that calls it subscribes to nothing that `start` or its stop reads.
 */
export function createRef(
  start: (element: HTMLElement) => Stop | false | undefined,
  observed?: (element: HTMLElement | null) => unknown,
): ElementRef {
  let running: unknown[] = [];
  let stop: Stop | false | undefined;

  const ref: ElementRef = (element) =>
    untracked(() => {
      ref.element = element as HTMLElement;
      const wanted = [element, `${observed?.(ref.element)}`];
      if (wanted.every((value, index) => value === running[index])) return;
      running = wanted;
      if (stop) stop();
      stop = false;
      checkElement(element);
      const started = !!element?.nodeType && start(element as HTMLElement);
      // A callback that ran during `start` may have stopped or restarted the store already.
      if (running === wanted) stop = started;
      else if (started) started();
    });
  return ref;
}
