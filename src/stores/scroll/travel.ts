import { listen } from '../../pool/events.js';
import { guard } from '../../pool/guard.js';
import type { Stop } from '../../pool/subscribe.js';
import { eventsOf, jumpTo } from '../shared/geometry.js';
import { prefersReducedMotion } from '../shared/media.js';
import { stopAll } from '../shared/stop-all.js';
import type { ScrollMotion } from './types.js';

function easeInOut(time: number): number {
  return (1 - Math.cos(Math.PI * time)) / 2;
}

/**
 * Moves a scroller to a goal that is asked for on every frame, as content may load on the way.
 * An axis with no goal is left alone. The returned stop gives up.
 */
export function travel(
  scroller: Element,
  goal: () => (number | undefined)[],
  { duration = 0, easing = easeInOut }: ScrollMotion,
  done: (arrived: boolean) => void,
): Stop {
  const offsets = (): number[] => [scroller.scrollTop, scroller.scrollLeft];
  const size = (): number => scroller.scrollHeight + scroller.scrollWidth;
  const from = offsets();
  const began = performance.now();
  const time = prefersReducedMotion() ? 0 : duration;
  let written = from;
  let lastSize = size();
  let frame = 0;

  const finish = (arrived: boolean): void => {
    cancelAnimationFrame(frame);
    stopListening();
    done(arrived);
  };
  const giveUp = (): void => finish(false);
  const stopListening = stopAll(
    ...['wheel', 'touchstart', 'pointerdown', 'keydown'].map((type) =>
      listen(eventsOf(scroller), type, giveUp),
    ),
  );

  const step = (): void => {
    // A scrollbar or a script sends no input event. Content that resizes moves the offset too.
    const moved = offsets().some(
      (offset, axis) => Math.abs(offset - (written[axis] as number)) > 2,
    );
    if (moved && size() === lastSize) return giveUp();
    const passed = time > 0 ? Math.min((performance.now() - began) / time, 1) : 1;
    const share = passed < 1 ? (guard(() => easing(passed)) ?? 1) : 1;
    const [top, left] = goal().map((to, axis) =>
      to === undefined ? to : to * share + (from[axis] as number) * (1 - share),
    );
    jumpTo(scroller, top, left);
    written = offsets();
    lastSize = size();
    if (passed < 1) frame = requestAnimationFrame(step);
    else finish(true);
  };

  step();
  return giveUp;
}
