import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import { eventsOf } from '../geometry.js';
import { listenToScroll } from '../listen-to-scroll.js';
import { endMove } from '../moves/claim.js';
import { holds } from '../moves/held.js';
import { wait } from '../wait.js';
import { stretchOf } from './bounce.js';
import { lock } from './lock.js';
import { isSafari, LOCK_FRAMES, QUIET_AFTER_LIFT } from './safari.js';

/** Ends a fling or a bounce, for a feature that makes moves but holds no row through a gesture. */
export interface Brake {
  /** Call it before a move. */
  apply(): void;
  /** Whether the scroller is still being stopped, so that a write may be lost. */
  isOn(): boolean;
  stop: Stop;
}

/** `stopped` is called when writes land again. Other browsers need no brake. */
export function createBrake(scroller: Element, stopped: () => void): Brake | undefined {
  const view = windowOf(scroller);
  if (!isSafari(view)) return;
  /** From a drag until the next touch that is heard, as one that catches a fling is not. */
  let wasDragged = false;
  let mayBeFlung = false;
  let stopWaiting: Stop | undefined;
  let unlock: Stop | undefined;

  const rest = (): void => {
    stopWaiting?.();
    unlock?.();
    unlock = undefined;
    mayBeFlung = false;
  };

  const onScroll = (): void => {
    if (unlock || !(wasDragged || mayBeFlung)) return;
    rest();
    mayBeFlung = true;
    stopWaiting = wait(view, QUIET_AFTER_LIFT, 1, rest);
  };

  const onTouch = ({ type }: Event): void => {
    wasDragged = type === 'touchmove';
  };

  return {
    apply() {
      const hold = holds.get(scroller);
      // Another feature's hold has claimed the scroller for the gesture, and ends it by itself.
      if (hold?.isMoving()) endMove(scroller);
      if (hold || unlock || !(mayBeFlung || stretchOf(scroller))) return;
      rest();
      wasDragged = false;
      unlock = lock(scroller);
      stopWaiting = wait(view, 0, LOCK_FRAMES, stopAll(rest, stopped));
    },
    isOn: () => !!unlock,
    stop: stopAll(
      listenToScroll(scroller, onScroll),
      listen(view, 'touchstart', onTouch, true),
      listen(eventsOf(scroller), 'touchmove', onTouch, true),
      rest,
    ),
  };
}
