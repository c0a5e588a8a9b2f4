import { listen } from '../../pool/events.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { claim } from './claim.js';
import { type Aim, glide, type Motion } from './glide.js';

/** Hears the input that ends a move. Captured, so that the key which asked for the move is not heard. */
export function watchReader(scroller: Element, listener: () => void): Stop {
  return stopAll(
    ...['wheel', 'pointerdown', 'keydown'].map((type) => listen(scroller, type, listener, true)),
  );
}

/** A whole move: a glide that ends older moves, and gives way to newer ones and to the reader. */
export function travel(
  scroller: Element,
  aim: Aim,
  motion: Motion,
  done: (arrived: boolean) => void,
): Stop {
  let stopGlide: Stop | undefined;
  const giveUp = (): void => stopGlide?.();
  const stopWatching = stopAll(claim(scroller, giveUp), watchReader(scroller, giveUp));
  stopGlide = glide(scroller, aim, motion, (arrived) => {
    stopWatching();
    done(arrived);
  });
  return giveUp;
}
