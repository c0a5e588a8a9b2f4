import { listen } from '../pool/events.js';
import { stopAll } from '../pool/stop-all.js';
import type { Stop } from '../pool/subscribe.js';

let printQuery: MediaQueryList | undefined;

export function prefersReducedMotion(): boolean | undefined {
  return globalThis.matchMedia?.('(prefers-reduced-motion)').matches;
}

/** Calls the listener before the page is printed. Some tools only switch the media type. */
export function watchPrint(listener: () => void): Stop {
  printQuery ??= globalThis.matchMedia?.('print');
  return stopAll(
    listen(window, 'beforeprint', listener),
    printQuery && listen(printQuery, 'change', () => printQuery?.matches && listener()),
  );
}
