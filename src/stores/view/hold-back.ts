import type { Stop } from '../../pool/subscribe.js';
import type { Report } from './seam.js';

/** Holds back each enter that `observe` reports until it has lasted for `delay`. */
export function holdBack(
  options: { delay?: number },
  report: Report,
  observe: (report: Report) => Stop,
): Stop {
  let timer = 0;
  let counts: boolean;
  let newest: IntersectionObserverEntry | undefined;

  const tell = (shows: boolean): void => {
    // Even with nothing to clear, the call is slow enough to show in a long list.
    if (timer) clearTimeout(timer);
    timer = 0;
    counts = shows;
    report(shows, newest);
  };
  const stop = observe((shows, entry) => {
    newest = entry;
    if (entry && shows && options.delay && !counts)
      timer ||= setTimeout(tell, options.delay, shows);
    else tell(shows);
  });

  return () => {
    if (timer) clearTimeout(timer);
    stop();
  };
}
