import { type Stop, subscribe } from './subscribe.js';

/** Reports every change to the target and to what it holds. */
export function observeMutations(
  target: Node,
  listener: (records: MutationRecord[]) => void,
): Stop {
  return subscribe<Node, MutationRecord[]>(
    window,
    'MutationObserver',
    // A MutationObserver cannot drop one target. Records for a dropped one find no listener.
    (deliver) =>
      new window.MutationObserver((records) => {
        const within = new Map<Node, MutationRecord[]>();
        for (const record of records) {
          for (let node: Node | null = record.target; node; node = node.parentNode) {
            if (!within.get(node)?.push(record)) within.set(node, [record]);
          }
        }
        within.forEach(deliver);
      }),
    target,
    listener,
    { attributes: true, characterData: true, childList: true, subtree: true },
  );
}
