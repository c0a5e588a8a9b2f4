import type { Stop } from '../../pool/subscribe.js';
import { pageOf } from '../geometry.js';
import { impose } from '../impose.js';
import { styleOf } from '../scrollers.js';

/** The box whose `overflow` a scroller goes by. The page takes the body's, unless the root has one. */
function overflowBoxOf(scroller: Element): Element {
  if (scroller !== pageOf(scroller)) return scroller;
  const { documentElement, body } = scroller.ownerDocument;
  return styleOf(documentElement).overflow === 'visible' ? body : documentElement;
}

/** Hides a scroller's overflow. In Safari that ends a fling, if it lasts for two frames. */
export function lock(scroller: Element): Stop {
  const hidden = impose(overflowBoxOf(scroller), { overflowY: 'hidden' });
  return () => hidden.cancel();
}
