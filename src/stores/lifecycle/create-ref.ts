import type { Stop } from '../../pool/subscribe.js';
import { checkElement, checkRoot } from '../checks/misuse.js';
import { type Root, resolveRoot, type Store } from './options.js';

/**
 * Makes a store's `ref`. It runs `start` for an element, and runs it afresh when a later call
 * finds another element, another root, or other values from `observed`.
 */
export function createRef(
  start: (element: HTMLElement) => Stop | false | undefined,
  observed?: () => unknown[],
  options?: { root?: Root },
): Store['ref'] {
  let current: Element | null;
  let running: unknown[] = [];
  let stop: Stop | false | undefined;

  checkRoot(options);

  const apply = (): void => {
    const wanted = [current, resolveRoot(options?.root), observed?.().join('/')];
    if (wanted.every((value, index) => value === running[index])) return;
    running = wanted;
    if (stop) stop();
    stop = false;
    checkElement(current);
    if (!current?.nodeType) return;
    const started = start(current as HTMLElement);
    // A callback that ran during `start` may have stopped or restarted the store already.
    if (running === wanted) stop = started;
    else if (started) started();
  };

  return (element) => {
    current = element;
    // A parent's ref is filled after its children's, later in the same commit.
    if (element && options?.root && !resolveRoot(options.root)) Promise.resolve().then(apply);
    else apply();
  };
}
