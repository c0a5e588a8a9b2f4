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

/** Whether a restyle changed an ancestor's custom properties. No observer reports the margins they set. */
export function changesVariablesOf(
  scroller: Element,
  { target, oldValue }: MutationRecord,
): boolean {
  if (!target.contains(outermostOf(scroller))) return false;
  return variablesIn(oldValue) !== variablesIn((target as Element).getAttribute('style'));
}

/**
 * Reports the DOM changes that can move a scroller's offset: those in it, a move of the scroller, and
 * the regrowth of a box that shares its space. The rest of the page causes no layout read.
 * `matters` may name restyles too. The caller must be observing the scroller, in case that is in a shadow root.
 */
export function watchChanges(
  scroller: Element,
  listener: (records: MutationRecord[]) => void,
  matters?: (record: MutationRecord) => boolean,
): Stop {
  const outermost = outermostOf(scroller);

  return observeMutations(scroller.ownerDocument, (records) => {
    // Sifted first, as a listener may rewrite the attributes that the records are compared with.
    const { touched, restyles, arrivals, regrowths } = evidenceIn(records);
    const mayHaveMoved =
      touched.has(scroller) ||
      touched.has(outermost) ||
      (matters && restyles.some(matters)) ||
      arrivals.some((box) => box.contains(outermost)) ||
      regrowths.some((regrowth) => sharesSpace(regrowth, scroller));
    if (mayHaveMoved) listener(records);
  });
}
