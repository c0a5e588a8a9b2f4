import { type Stop, subscribe } from './subscribe.js';
import { windowOf } from './window.js';

/** What either observer reports. The members tell which of them it came from. */
export type Change = { target: Node } & Partial<
  Omit<MutationRecord & ResizeObserverEntry, 'target'>
>;

/** Observed by their content box, as padding changes no other. An observer keeps one box for each. */
const scrollers: WeakSet<object> = /*#__PURE__*/ new WeakSet();

/** How a target is observed. Each kind of observer takes the members that it knows. */
export function optionsFor(target: object): ResizeObserverOptions & MutationObserverInit {
  return {
    box: scrollers.has(target) ? 'content-box' : 'border-box',
    attributes: true,
    attributeOldValue: true,
    characterData: true,
    childList: true,
    subtree: true,
  };
}

/**
 * Reports a change to the target, or to anything observed within it, once for each delivery. The
 * listener gets the whole delivery, changes elsewhere included. Without a listener, the target
 * only reports to its ancestors.
 */
export function observeChanges(
  kind: 'MutationObserver' | 'ResizeObserver',
  target: Node,
  listener: (changes: Change[]) => void = () => {},
): Stop {
  const view = windowOf(target);
  return subscribe<Node, Change[]>(
    // Not the window, which stays the same object when a frame navigates.
    view.document,
    kind,
    // A MutationObserver cannot drop one target. Records for a dropped one find no listener.
    (deliver) =>
      view[kind] &&
      new view[kind]((changes: Change[]) => {
        const nodes = new Set(changes.map((change) => change.target));
        for (const node of nodes) {
          nodes.add(node.parentNode ?? view.document);
          deliver(changes, node);
        }
      }),
    target,
    listener,
    optionsFor(target),
  );
}

/** Reports a resize of a scroller's view, or of anything observed within it. */
export function observeView(scroller: Element, listener: (changes: Change[]) => void): Stop {
  scrollers.add(scroller);
  return observeChanges('ResizeObserver', scroller, listener);
}
