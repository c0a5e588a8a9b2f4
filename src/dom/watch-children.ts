import { observeChanges } from '../pool/changes.js';
import type { Stop } from '../pool/subscribe.js';

/**
 * Observes the size of each child element for as long as it is one, so that it reports to its
 * ancestors. `watch` does something else with each instead.
 */
export function watchChildren(
  parent: Element,
  watch = (child: Element): Stop | undefined => observeChanges('ResizeObserver', child),
): Stop {
  const stops = new Map<Node | undefined, Stop | undefined>();
  const update = (node: Node): void => {
    stops.get(node)?.();
    stops.delete(node);
    if (node.parentNode === parent && (node as Element).tagName)
      stops.set(node, watch(node as Element));
  };
  const stop = observeChanges('MutationObserver', parent, (records) => {
    for (const record of records as MutationRecord[])
      [...record.addedNodes, ...record.removedNodes].forEach(update);
  });
  parent.childNodes.forEach(update);
  return () => {
    stop();
    for (const each of stops.values()) each?.();
  };
}
