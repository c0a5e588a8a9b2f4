import { type Stop, subscribe } from './subscribe.js';

/** Shares one native listener per target, event type and options. Passive unless told otherwise. */
export function listen<Received extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Received) => void,
  options?: AddEventListenerOptions,
): Stop {
  return subscribe<EventTarget, Received>(
    target,
    [type, options?.capture, options?.passive].join(),
    (deliver) => {
      const receive = (event: Event): void => deliver(event as Received, target);
      return {
        observe: () => target.addEventListener(type, receive, { passive: true, ...options }),
        disconnect: () => target.removeEventListener(type, receive, options),
      };
    },
    target,
    listener,
  );
}
