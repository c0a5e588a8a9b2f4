import { createRef } from '../lifecycle/create-ref.js';
import type { Store, Switchable } from '../lifecycle/options.js';
import { keepPosition } from './keep-position.js';

export type AnchorOptions = Switchable;
export type AnchorStore = Store;

/** Holds the row being read still, whatever changes above it. `ref` goes on the scroller. */
export function createAnchor(options: AnchorOptions = {}): AnchorStore {
  const ref = createRef(
    (scroller) => {
      if (options.disabled) return;
      const [sync, stop] = keepPosition(scroller);
      sync();
      return stop;
    },
    () => [!options.disabled],
  );
  return { ref };
}
