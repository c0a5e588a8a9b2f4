import { type Change, observeChanges } from '../pool/changes.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';
import { holderOf } from './geometry.js';
import { styleOf } from './scrollers.js';
import { watchChildren } from './watch-children.js';

/** A parent with more children than this holds rows, not wrappers. */
export const FEW = 8;

/**
 * Observes the rows in wrappers that keep their size while those grow: ones with no box, or sized
 * to the view. They report to the scroller. Slotted rows are not in it, and report to `slotted`.
 */
export function watchWrappedRows(
  scroller: Element,
  slotted: (changes: Change[]) => void,
  parent = scroller,
): Stop {
  return watchChildren(parent, (child) => {
    const holder = holderOf(child);
    const share = child.clientHeight / scroller.clientHeight;
    const fitsView = !share || (share >= 0.5 && share <= 1);
    const hasNoBox = !share && styleOf(child).display === 'contents';
    if (!hasNoBox && (parent.children[FEW] || !fitsView)) return;
    return stopAll(
      watchChildren(holder),
      watchWrappedRows(scroller, slotted, holder),
      holder !== child && observeChanges('ResizeObserver', holder, slotted),
    );
  });
}
