import { intercept, listen } from './events.js';
import { stopAll } from './stop-all.js';
import type { Stop } from './subscribe.js';

/**
 * Hears an event on its way to `target`, but only after the app's own handlers, wherever they are.
 * The listener can then tell whether the app took the event, and may still cancel it.
 */
export function interceptLast<Received extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Received) => void,
): Stop {
  const awaitEnd = (event: Received): void => {
    const path = event.composedPath();
    const stop = stopAll(
      ...path.map((node) =>
        intercept(node, type, (heard) => {
          const endsHere = event.cancelBubble || !event.bubbles || node === path.at(-1);
          if (heard !== event || !endsHere) return;
          stop();
          listener(event);
        }),
      ),
    );
    // After `stopImmediatePropagation` none of them is called.
    setTimeout(stop);
  };
  return listen(target, type, awaitEnd, true);
}
