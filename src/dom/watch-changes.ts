import { observeMutations } from '../pool/mutation.js';
import type { Stop } from '../pool/subscribe.js';
import { evidenceIn, sharesSpace } from './moves/regrowth.js';

/** A scroller, or the host of its shadow root, whose children it may show through a slot. */
function outermostOf(scroller: Element): Element {
  const { host } = scroller.getRootNode() as ShadowRoot;
  return host ? outermostOf(host) : scroller;
}

function variablesIn(style: string | null): string {
  return `${style?.match(/--[^;]*/g) ?? ''}`;
}

function changesVariables({ target, attributeName, oldValue }: MutationRecord): boolean {
  if (attributeName !== 'style') return false;
  return variablesIn(oldValue) !== variablesIn((target as Element).getAttribute(attributeName));
}

/**
 * Reports the DOM changes that can move a scroller's offset: those in it, a move of the scroller, and
 * the regrowth of a box that shares its space. The rest of the page causes no layout read.
 * While `mindsVariables`, an ancestor's custom properties count too: they can change the margins of
 * rows, which no observer reports. The caller must be observing the scroller, in case that is in a shadow root.
 */
export function watchChanges(
  scroller: Element,
  listener: (records: MutationRecord[]) => void,
  mindsVariables?: () => boolean,
): Stop {
  const outermost = outermostOf(scroller);
  const isNear = (record: MutationRecord): unknown =>
    scroller.contains(record.target) ||
    outermost.contains(record.target) ||
    (mindsVariables?.() && changesVariables(record) && record.target.contains(outermost));

  return observeMutations(scroller.ownerDocument, (records) => {
    // Sifted first, as a listener may rewrite the attributes that the records are compared with.
    const { arrivals, regrowths } = evidenceIn(records);
    const mayHaveMoved =
      records.some(isNear) ||
      arrivals.some((box) => box.contains(outermost)) ||
      regrowths.some((regrowth) => sharesSpace(regrowth, scroller));
    if (mayHaveMoved) listener(records);
  });
}
