import type { Stop } from '../../pool/subscribe.js';
import type { Margin } from '../lifecycle/options.js';

export type Threshold = number | readonly number[];

/** Where nothing can be observed it is called once, with `true` and no entry. */
export type Report = (shows: boolean, entry?: IntersectionObserverEntry) => void;

/** Reports whether an element shows: first as it stands, then whenever that may have changed. */
export type Observe = (
  element: Element,
  report: Report,
  root?: Element | Document,
  margin?: Margin,
  threshold?: Threshold,
) => Stop;

/** What in view, dwell and load more let an extra reach. */
export interface ViewSeam {
  /** How the kernel watches its element. An extra puts its own in place, and calls the one it found. */
  observe: Observe;
}
