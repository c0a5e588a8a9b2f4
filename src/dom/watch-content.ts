import { listen } from '../pool/events.js';
import { observeMutations } from '../pool/mutation.js';
import { observeResize } from '../pool/resize.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { eventsOf, holderOf } from './geometry.js';

/** A parent with more children than this holds rows, not wrappers. */
export const FEW = 4;

/**
 * Calls the listener before paint whenever a scroller's view or content may have changed size:
 * with the records after a DOM change, with none after a resize.
 */
export function watchContent(
  scroller: Element,
  listener: (records?: MutationRecord[]) => void,
): Stop {
  let lastDelivery: number | undefined;
  const resized = (delivery: number): void => {
    if (delivery === lastDelivery) return;
    lastDelivery = delivery;
    listener();
  };

  // A wrapper with no box, or one sized to the view, keeps its size while its rows grow.
  const hidesGrowth = ({ offsetHeight }: HTMLElement): boolean =>
    !offsetHeight ||
    (offsetHeight <= scroller.clientHeight && offsetHeight * 2 > scroller.clientHeight);

  const watchChildren = (parent: Element, reports: boolean): Stop => {
    const stops = new Map<Node, Stop>();
    const update = (node: Node): void => {
      const child = node as HTMLElement;
      stops.get(child)?.();
      stops.delete(child);
      if (child.parentNode !== parent || !child.tagName) return;
      // A slot shows the children of its host, whose changes the scroller does not hear of.
      const holder = holderOf(child);
      stops.set(
        child,
        stopAll(
          observeResize(child, (delivery) => resized(delivery), 'border-box'),
          !parent.children[FEW] && hidesGrowth(child) && watchChildren(holder, holder !== child),
        ),
      );
    };
    parent.childNodes.forEach(update);
    return stopAll(
      observeMutations(parent, (records) => {
        for (const { target, addedNodes, removedNodes } of records) {
          if (target === parent) [...removedNodes, ...addedNodes].forEach(update);
        }
        if (reports) listener(records);
      }),
      () => {
        for (const stop of stops.values()) stop();
      },
    );
  };

  return stopAll(
    watchChildren(scroller, true),
    observeResize(scroller, resized),
    listen(eventsOf(scroller), 'resize', () => listener()),
  );
}
