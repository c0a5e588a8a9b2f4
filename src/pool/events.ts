import { type Stop, subscribe } from './subscribe.js';

/** Shares one passive native listener per target, event type and phase. */
export function listen<Received extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Received) => void,
  capture = false,
): Stop {
  return subscribe<EventTarget, Received>(
    target,
    type + capture,
    (deliver) => {
      const receive = (event: Event): void => deliver(event as Received, target);
      return {
        observe: () => target.addEventListener(type, receive, { passive: true, capture }),
        disconnect: () => target.removeEventListener(type, receive, capture),
      };
    },
    target,
    listener,
  );
}

/** A listener of its own, which may cancel the event. */
export function intercept<Received extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Received) => void,
): Stop {
  target.addEventListener(type, listener as EventListener, { passive: false });
  return () => target.removeEventListener(type, listener as EventListener);
}
