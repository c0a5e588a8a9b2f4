import { observeMutations } from '../pool/mutation.js';
import { type Stop, subscribe } from '../pool/subscribe.js';
import { documentOf } from '../pool/window.js';
import { evidenceIn, holdsEvidence, sharesSpace } from './moves/regrowth.js';

/** A scroller, or the host of its shadow root, whose children it may show through a slot. */
function outermostOf(scroller: Element): Element {
  const { host } = scroller.getRootNode() as ShadowRoot;
  return host ? outermostOf(host) : scroller;
}

/** Each scroller that has been watched, and its outermost. */
const watched: WeakSet<Node> = /*#__PURE__*/ new WeakSet();

function watchedAround(records: MutationRecord[]): Set<Node> {
  const boxes = new Set<Node>();
  for (const { target } of records)
    for (let node: Node | null = target; node; node = node.parentNode)
      if (watched.has(node)) boxes.add(node);
  return boxes;
}

interface Delivery {
  records: MutationRecord[];
  /** The watched boxes that changed, or hold what did. */
  touched: Set<Node>;
}

/** Reports the deliveries that may concern a scroller. The others are dropped once, for all of them. */
function watchDocument(document: Document, listener: (delivery: Delivery) => void): Stop {
  return subscribe<Document, Delivery>(
    document,
    'changes',
    (deliver) => ({
      observe() {},
      disconnect: observeMutations(document, (records) => {
        const touched = watchedAround(records);
        if (touched.size || holdsEvidence(records)) deliver({ records, touched }, document);
      }),
    }),
    document,
    listener,
  );
}

/**
 * Reports the DOM changes that can move a scroller's offset: those in it, a move of the scroller, and
 * the regrowth of a box that shares its space. The rest of the page causes no layout read.
 * While `heedsVariables`, so does a change to an ancestor's custom properties: no observer reports the
 * margins that they set. The caller must be observing the scroller, in case that is in a shadow root.
 */
export function watchChanges(
  scroller: Element,
  listener: (records: MutationRecord[]) => void,
  heedsVariables?: () => boolean,
): Stop {
  watched.add(scroller).add(outermostOf(scroller));

  return watchDocument(documentOf(scroller), ({ records, touched }) => {
    // Sifted first, as a listener may rewrite the attributes that the records are compared with.
    const { arrivals, regrowths, redefined } = evidenceIn(records);
    const outermost = outermostOf(scroller);
    const holdsScroller = (box: Node): boolean => box.contains(outermost);
    const mayHaveMoved =
      touched.has(scroller) ||
      touched.has(outermost) ||
      arrivals.some(holdsScroller) ||
      (heedsVariables?.() && redefined.some(holdsScroller)) ||
      regrowths.some((regrowth) => sharesSpace(regrowth, scroller));
    if (mayHaveMoved) listener(records);
  });
}
