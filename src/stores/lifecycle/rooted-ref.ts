import type { Stop } from '../../pool/subscribe.js';
import { checkElement, checkRoot } from '../checks/misuse.js';
import { type Root, resolveRoot, type Store } from './options.js';

/**
 * Makes the `ref` of a store that observes against a `root`. It runs `start` for an element, and
 * afresh when a later call finds another element, another root, or values from `observed` that read
 * differently as text. While `observed` gives `false`, nothing runs.
 *
 * It is leaner than `createRef`, as observers report later: a `start` that does call the app's
 * code at once must do so untracked.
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
    if (current !== running[0] || root !== running[1] || `${values}` !== running[2]) {
      running = [current, root, `${values}`];
      stop?.();
      checkElement(current);
      stop = values && current?.nodeType ? start(current as HTMLElement, root) : undefined;
    }
  };

  checkRoot(options);
  return (element) => {
    current = element;
    if (resolveRoot(options.root) || !options.root) apply();
    // A parent's ref is filled after its children's, later in the same commit.
    else queueMicrotask(apply);
  };
}
