import { checkRoot } from '../checks/misuse.js';
import { createRef, type Start } from './create-ref.js';
import { type Root, resolveRoot, type Store } from './options.js';

/** `createRef` for a store with a `root` option. `start` is given the root, and follows its changes. */
export function createRootedRef(
  start: Start<Element | Document>,
  observed: () => unknown,
  options: { root?: Root },
): Store['ref'] {
  let current: Element | null;
  const attach = createRef(start, observed);
  const apply = (): void => attach(current, resolveRoot(options.root));

  checkRoot(options);
  return (element) => {
    current = element;
    // A parent's ref is filled after its children's, later in the same commit.
    if (element && options.root && !resolveRoot(options.root)) Promise.resolve().then(apply);
    else apply();
  };
}
