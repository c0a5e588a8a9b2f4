import { type Stop, subscribe } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { holds } from '../moves/held.js';
import { startHold } from './hold.js';
import { isSafari } from './safari.js';

/**
 * Has writes to a scroller's offset wait for the end of a gesture, where they must. All the features
 * on a scroller share one hold. The listener hears when a gesture starts, and when it is over.
 */
export function watchFlings(scroller: Element, listener: () => void = () => {}): Stop | undefined {
  if (!isSafari(windowOf(scroller))) return;
  const stop = subscribe<Element, void>(
    scroller,
    'flings',
    (deliver) => ({
      observe() {},
      disconnect: startHold(scroller, () => deliver(undefined, scroller)),
    }),
    scroller,
    listener,
  );
  // A store that starts again for new options must find the gesture still known.
  return () => (holds.get(scroller)?.isMoving() ? queueMicrotask(stop) : stop());
}
