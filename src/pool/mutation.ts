import { type Change, observeChanges } from './changes.js';
import type { Stop } from './subscribe.js';

/** Reports a change to the target or to what it holds. The records may include others too. */
export function observeMutations(
  target: Node,
  listener: (records: MutationRecord[]) => void,
): Stop {
  return observeChanges('MutationObserver', target, listener as (changes: Change[]) => void);
}
