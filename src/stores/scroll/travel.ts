import { jumpTo } from '../../dom/geometry.js';
import { prefersReducedMotion } from '../../dom/media.js';
import { listen } from '../../pool/events.js';
import { guard } from '../../pool/guard.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';
import type { Goal } from './places.js';
import type { ScrollMotion } from './types.js';

const SMOOTH_TIME = 400;

/**
 * Moves a scroller to a goal that is asked for on every frame, as content may load on the way.
 * The returned stop gives up.
 */
export function travel(
  scroller: Element,
  goal: () => Goal,
  {
    behavior,
    duration = behavior === 'smooth' ? SMOOTH_TIME : 0,
    easing = (time) => time * time * (3 - 2 * time),
  }: ScrollMotion,
  done: (arrived: boolean) => void,
): Stop {
  const from = [scroller.scrollTop, scroller.scrollLeft];
  const began = performance.now();
  const view = windowOf(scroller);
  const { style } = scroller as HTMLElement;
  const { scrollSnapType } = style;
  let frame = 0;

  const finish = (arrived = false): void => {
    view.cancelAnimationFrame(frame);
    if (frame) style.scrollSnapType = scrollSnapType;
    frame = 0;
    for (const stop of stops) stop();
    done(arrived);
  };
  // Captured, so that the key press which asked for this scroll does not bubble up and end it.
  const stops = ['wheel', 'pointerdown', 'keydown'].map((type) =>
    listen(scroller, type, () => finish(), true),
  );

  const step = (): void => {
    const time =
      duration > 0 && !prefersReducedMotion() ? (performance.now() - began) / duration : 1;
    const share = time < 1 ? (guard(() => easing(time)) ?? 1) : 1;
    const next = goal().map((to, axis) =>
      to === undefined ? to : to * share + (from[axis] as number) * (1 - share),
    );
    // The element to go to has left the page.
    if (next.includes(NaN)) return finish();
    // Each step would be pulled to a snap point. Only the last may be.
    if (time < 1 || frame) style.scrollSnapType = time < 1 ? 'none' : scrollSnapType;
    jumpTo(scroller, ...(next as Goal));
    if (time >= 1) return finish(true);

    const { scrollTop, scrollLeft, scrollHeight, scrollWidth } = scroller;
    frame = view.requestAnimationFrame(() => {
      // A scrollbar or a script sends no input event. Content that resizes moves the offset too.
      const interrupted =
        Math.hypot(scroller.scrollTop - scrollTop, scroller.scrollLeft - scrollLeft) > 2 &&
        scroller.scrollHeight === scrollHeight &&
        scroller.scrollWidth === scrollWidth;
      if (interrupted) finish();
      else step();
    });
  };

  step();
  return finish;
}
