import { buildChat, chat } from './chat.rig.js';

/** An extra as a user would write it. Its seam becomes `chat.seam`. */
export const own = (start) => ({
  extend(seam) {
    chat.seam = seam;
    extras.addSteps(seam, (scroller) => start(seam, scroller));
  },
});

export function openWith(list, options = {}) {
  chat.store?.ref(null);
  chat.log?.remove();
  chat.options = options;
  chat.store = core.createFollow(options, ...list);
  for (const [index, node] of [...buildChat().list.children].entries()) node.dataset.index = index;
  return painted(() => chat.store.ref(chat.log));
}

const ordersOf = (list) =>
  list.length
    ? list.flatMap((first, at) => ordersOf(list.toSpliced(at, 1)).map((rest) => [first, ...rest]))
    : [[]];

/** The distinct results of `probe` over all orders of the extras. */
export async function inEveryOrder(list, options, probe) {
  const results = new Set();
  for (const order of ordersOf(list)) {
    await openWith(order, options);
    results.add(await probe());
  }
  return [...results];
}
