// For each extra of follow, a probe that resolves to whether its ability is there.

import {
  buildChat,
  chat,
  follow,
  gap,
  grow,
  isFollowing,
  lastRow,
  row,
  rows,
  scrollAway,
  topOf,
  worstDrift,
} from './chat.rig.js';

const nameRows = () =>
  [...chat.list.children].forEach((node, index) => void node.setAttribute('data-row', index));

const probes = {
  async allKeys(open) {
    await open();
    await scrollAway(500);
    chat.log.dispatchEvent(new KeyboardEvent('keydown', { key: 'End' }));
    return isFollowing();
  },
  async capRows(open) {
    await open({ max: 30 });
    await painted(() => chat.list.append(row()));
    return chat.list.children.length === 30 && gap() < 1;
  },
  async countUnread(open) {
    await open();
    await scrollAway(500);
    await painted(() => chat.list.append(row(), row()));
    return chat.store.unread?.value === 2;
  },
  async eitherEdge(open) {
    await open({ edge: 'top' });
    await painted(() => chat.list.prepend(row()));
    return chat.log.scrollTop === 0 && isFollowing();
  },
  async keepPlace(open) {
    await open();
    await scrollAway(0);
    return (await worstDrift(() => chat.list.prepend(...rows(3)))) <= 1;
  },
  async limitFollow(open) {
    await open({ limit: () => 30 });
    await painted(() => grow(lastRow(), 100));
    return gap() === 70 && !isFollowing();
  },
  async openInPlace(open) {
    await open({ initial: false });
    return chat.log.scrollTop === 0 && !isFollowing();
  },
  async pauseForReader(open) {
    await open();
    await painted(() =>
      chat.list.insertAdjacentHTML(
        'beforeend',
        '<details><summary>More</summary><p>Text</p></details>',
      ),
    );
    await painted(() => $('summary').click());
    return !isFollowing() && gap() > 10;
  },
  async places(open) {
    await open({ openAt: '20' });
    return chat.log.scrollTop === 1000 && !isFollowing();
  },
  async reportFollowing(open) {
    const calls = [];
    await open({ onChange: (following) => calls.push(following) });
    await scrollAway(500);
    return `${calls}` === 'false';
  },
  async smoothMoves(open) {
    await open({ behavior: 'smooth' });
    await painted(() => grow(lastRow(), 100));
    const glides = gap() > 1;
    await settle(chat.log);
    return glides && gap() < 1;
  },
  async turnAtTop(open) {
    await open();
    await painted(() => chat.store.startTurn?.(39));
    return Math.abs(topOf(lastRow()) - topOf(chat.log)) <= 1;
  },
  async watchWrappers(open) {
    await open({}, { wrapper: 'height:100%' });
    await frames(2);
    // A rule changes no attribute, and this wrapper keeps its size.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.row:last-child { height: 90px !important }');
    await painted(() => document.adoptedStyleSheets.push(sheet));
    const pinned = gap() < 1;
    document.adoptedStyleSheets.pop();
    return pinned;
  },
};

export function works(name, list) {
  chat.store?.ref(null);
  chat.log?.remove();
  return probes[name]((options, layout) =>
    painted(() => {
      buildChat(layout);
      nameRows();
      follow({ ...options, extras: list });
    }),
  );
}
