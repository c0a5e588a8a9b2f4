import type { Stop } from '../pool/subscribe.js';
import type { View } from '../pool/window.js';

/**
 * Calls back in an animation frame, after a time and then some frames. After a long task a timer runs
 * before the scroll events that are due, and a frame after them.
 */
export function wait(view: View, milliseconds: number, frames: number, done: () => void): Stop {
  let frame = 0;
  const count = (): void => {
    if (frames--) frame = view.requestAnimationFrame(count);
    else done();
  };
  const timer = view.setTimeout(count, milliseconds);
  return () => {
    view.clearTimeout(timer);
    view.cancelAnimationFrame(frame);
  };
}
