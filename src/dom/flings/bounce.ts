import { clamp, scrollRange } from '../geometry.js';
import { SLACK } from '../moves/who-moved.js';

/** Safari's offset reads out of range while a scroller is pulled, or bounces, beyond an end. */
export interface Bounce {
  /** Whether the offset has yet to come back from the end that it left, wherever that end is now. */
  isOn(): boolean;
  /** How far beyond that end it is. */
  stretch(): number;
  /** Is told of each scroll in a gesture. */
  note(): void;
  /** Is told that the gesture is over. */
  forget(): void;
}

/** How far the offset is out of its range. */
export function stretchOf(scroller: Element): number {
  const beyond = scroller.scrollTop - clamp(scroller.scrollTop, ...scrollRange(scroller));
  return Math.abs(beyond) < SLACK ? 0 : beyond;
}

export function createBounce(scroller: Element): Bounce {
  let end = 0;
  let direction = 0;

  const isOn = (): boolean => !!direction && (scroller.scrollTop - end) * direction >= 0;

  const stretch = (): number => (isOn() ? scroller.scrollTop - end : stretchOf(scroller));

  return {
    isOn,
    stretch,
    note() {
      if (isOn()) return;
      const beyond = stretch();
      end = scroller.scrollTop - beyond;
      direction = Math.sign(beyond);
    },
    forget() {
      direction = 0;
    },
  };
}
