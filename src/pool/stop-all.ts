import type { Stop } from './subscribe.js';

/** Joins several stops into one. */
export function stopAll(...stops: (Stop | false | null | undefined)[]): Stop {
  return () => {
    for (const stop of stops) if (stop) stop();
  };
}
