import { untracked } from '@preact/signals-core';
import type { Stop } from '../../pool/subscribe.js';
import { checkElement } from '../checks/misuse.js';

export type Start<Scope> = (element: HTMLElement, scope?: Scope) => Stop | false | undefined;

/**
 * Makes a store's `ref`. It runs `start` for an element, and runs it afresh when a later call finds
 * another element, another `scope`, or values from `observed` that read differently as text.
 * An effect that calls it subscribes to nothing that `start` or its stop reads.
 */
export function createRef<Scope = never>(
  start: Start<Scope>,
  observed?: () => unknown,
): (element: Element | null, scope?: Scope) => void {
  let running: unknown[] = [];
  let stop: Stop | false | undefined;

  return (element, scope) =>
    untracked(() => {
      const wanted = [element, scope, `${observed?.()}`];
      if (wanted.every((value, index) => value === running[index])) return;
      running = wanted;
      if (stop) stop();
      stop = false;
      checkElement(element);
      const started = !!element?.nodeType && start(element as HTMLElement, scope);
      // A callback that ran during `start` may have stopped or restarted the store already.
      if (running === wanted) stop = started;
      else if (started) started();
    });
}
