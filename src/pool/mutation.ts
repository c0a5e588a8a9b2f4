import { type Listener, type Stop, subscribe } from './subscribe.js';

function lineage(node: Node | null): Node[] {
  return node ? [node, ...lineage(node.parentNode)] : [];
}

/** Reports every change to the target and to what it holds. */
export function observeMutations(target: Node, listener: Listener<MutationRecord>): Stop {
  return subscribe<Node, MutationRecord>(
    window,
    'MutationObserver',
    // A MutationObserver cannot drop one target. Records for a dropped one find no listener.
    (deliver) =>
      globalThis.MutationObserver &&
      new MutationObserver((records) => deliver(records, (record) => lineage(record.target))),
    target,
    listener,
    { attributes: true, characterData: true, childList: true, subtree: true },
  );
}
