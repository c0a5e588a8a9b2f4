// A chat that can make every kind of move.

import { app, enter, items, rowFor, topFor } from '../places/named-chat.rig.js';

export async function openMoves(props) {
  await enter({ rows: items(200), ...props });
  app.scroll?.ref(null);
  app.scroll = (await import('scrollet/core')).createScroll();
  app.scroll.ref($('#log'));
  await frames(2);
}

/** Each goes to the row at `index`, but for `scrollToEnd`. */
export const moves = {
  scrollTo: (index, how) => app.scroll.scrollTo(rowFor(index) ?? index * 50, how),
  scrollToRow: (index, how) => app.store.scrollToRow(index, how),
  scrollToIndex: (index, how) => app.list.scrollToIndex(index, how),
  scrollToEnd: (_, how) => app.store.scrollToEnd(how),
  startTurn: () => app.store.startTurn(app.props.rows.at(-1).key),
};

/** How far the view is from where this move should have left it. */
export function missOf(name, index) {
  const { scrollHeight, clientHeight, scrollTop } = $('#log');
  if (name === 'scrollToEnd') return scrollHeight - clientHeight - scrollTop;
  return topFor(name === 'startTurn' ? app.props.rows.at(-1).key : index);
}

/** Waits until `done` is true, for at most two seconds, and then until the offset rests. */
export async function rest(done) {
  for (const end = performance.now() + 2000; !done() && performance.now() < end; ) await frame();
  await settle('#log');
}
