import { type Stop, subscribe } from './subscribe.js';

/** Shares one native listener per target, event type and options. Passive unless told otherwise. */
export function listen<Received extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: Received) => void,
  { capture = false, passive = true }: AddEventListenerOptions = {},
): Stop {
  return subscribe<EventTarget, Event>(
    target,
    [type, capture, passive].join(),
    (deliver) => {
      const receive = (event: Event): void => deliver([event], () => [target]);
      return {
        observe: () => target.addEventListener(type, receive, { capture, passive }),
        disconnect: () => target.removeEventListener(type, receive, capture),
      };
    },
    target,
    ([event]) => listener(event as Received),
  );
}
