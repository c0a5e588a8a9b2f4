import type { Stop } from '../../pool/subscribe.js';
import { checkBox, checkMargin } from '../checks/misuse.js';
import { observeView } from '../in-view/kernel.js';
import { type Margin, type Rooted, resolveRoot } from '../lifecycle/options.js';
import { clippingRoot } from './clipping-root.js';
import { holdBack } from './hold-back.js';
import { observeReach } from './observe-reach.js';
import type { Report, Threshold } from './seam.js';

export interface ViewOptions extends Rooted {
  /** Grows the view: pixels or a CSS margin. Negative shrinks it. Default `0`. */
  margin?: Margin;
  /**
   * The share of the element that must show, from 0 to 1. An element too big for that counts
   * once it fills the view. Of a list the smallest decides, and each reports. Default `0`.
   */
  threshold?: number | readonly number[];
  /** How long the element must stay in view before it counts, in milliseconds. Default `0`. */
  delay?: number;
}

/** Reports whether an element is in view, with the margin and the delay of the full `createInView`. */
export function watchView(
  element: Element,
  options: Pick<ViewOptions, 'root' | 'delay'>,
  report: Report,
  margin?: Margin,
  threshold?: Threshold,
): Stop {
  checkMargin(margin);
  checkBox(element);
  const root = clippingRoot(resolveRoot(options.root));
  return holdBack(options, report, (tell) =>
    observeReach(observeView, element, tell, root, margin, threshold),
  );
}
