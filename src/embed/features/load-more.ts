import { createLoadMore } from '../../stores/load-more/index.js';
import { complain } from '../attributes.js';
import { emit } from '../events.js';
import type { Feature } from '../feature.js';
import { ancestor, flag, lengths } from '../kinds.js';

/** Any listener's promise can end the list with `false`. */
async function askForPage(element: Element, signal: AbortSignal): Promise<boolean> {
  const pages: unknown[] = [];
  let listening = true;
  emit(element, 'load-more', {
    signal,
    waitUntil(page: unknown) {
      if (listening) pages.push(page);
      else complain(element, 'call waitUntil before the listener returns or awaits.');
    },
  });
  listening = false;
  return !(await Promise.all(pages)).includes(false);
}

export const loadMore: Feature = {
  name: 'loadMore',
  create: createLoadMore,
  members: { createLoadMore },
  options: { disabled: flag, margin: lengths, root: ancestor },
  state: [
    ['loading', 'loading'],
    ['error', 'error'],
    ['done', 'done'],
  ],
  adapt(options, element) {
    options.load = (signal: AbortSignal) => askForPage(element, signal);
  },
};
