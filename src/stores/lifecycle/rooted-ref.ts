import type { Stop } from '../../pool/subscribe.js';
import { checkElement, checkRoot } from '../checks/misuse.js';
import { type Root, resolveRoot, type Store } from './options.js';

/**
 * Makes the `ref` of a store that observes against a `root`. It runs `start` for an element, and
 * afresh when a later call finds another element, another root, or values from `observed` that read
 * differently as text. While `observed` gives `false`, nothing runs.
 *
 * Unlike `createRef` it does not untrack, as observers report later: a `start` that does call the
 * app's code at once must do that itself.
 */
export function createRootedRef(
  start: (element: HTMLElement, root?: Element | Document) => Stop | undefined,
  observed: () => unknown[] | false,
  options: { root?: Root },
): Store['ref'] {
  let current: Element | null;
  let running: unknown[] = [];
  let stop: Stop | undefined;

  const apply = (): void => {
    const values = observed();
    const root = resolveRoot(options.root);
    const wanted = [current, root, `${values}`];
    if (wanted.every((value, index) => value === running[index])) return;
    running = wanted;
    stop?.();
    stop = undefined;
    checkElement(current);
    if (!values || !current?.nodeType) return;
    const started = start(current as HTMLElement, root);
    // A report that came during `start` may have stopped or restarted the store already.
    if (running === wanted) stop = started;
    else started?.();
  };

  checkRoot(options);
  return (element) => {
    current = element;
    // A parent's ref is filled after its children's, later in the same commit.
    if (element && options.root && !resolveRoot(options.root)) queueMicrotask(apply);
    else apply();
  };
}
