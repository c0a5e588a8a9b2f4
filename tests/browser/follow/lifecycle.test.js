import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import { app, ask, enter, topFor } from '../places/named-chat.rig.js';
import {
  buildChat,
  chat,
  gap,
  grow,
  isFollowing,
  openChat,
  row,
  scrollAway,
  worstGap,
} from './chat.rig.js';

const test = browserSuite('follow: starting and stopping');

test.kernel('two followers, one disabled, write nothing to their scroller', async (page) => {
  const seen = await page.run(async () => {
    const stores = [core.createFollow(), core.createFollow({ disabled: true })];
    let writes = 0;
    // Stops them if they write in turn, which would hang the tab.
    new MutationObserver(() => ++writes > 20 && stores.map((store) => store.ref(null))).observe(
      buildChat().log,
      { attributes: true },
    );
    for (const store of stores) store.ref(chat.log);
    return [await worstGap(() => grow(), 3), writes];
  });
  assert.equal(seen, [0, 0]);
});

test.onlyIn(
  ['chromium', 'firefox'],
  'WebKit has no overflow-anchor',
  "the app's overflow-anchor counts while the reader is away, and after stopping",
  async (page) => {
    const seen = await page.run(async () => {
      const seen = [];
      for (const own of ['auto', 'none']) {
        await openChat({ style: `overflow-anchor:${own}` });
        const look = () => seen.push(getComputedStyle(chat.log).overflowAnchor);
        look();
        await scrollAway(500);
        look();
        chat.store.scrollToEnd();
        chat.store.ref(null);
        look();
        chat.log.remove();
      }
      return seen;
    });
    assert.equal(seen, ['none', 'auto', 'auto', 'none', 'none', 'none']);
  },
  { kernel: true },
);

test('after an early scrollToEnd a smooth chat opens at its end in the first frame', async (page) => {
  const left = await page.run(async () => {
    const store = core.createFollow({ behavior: 'smooth' });
    store.scrollToEnd();
    await painted(() => store.ref(buildChat().log));
    return gap();
  });
  assert.is(left, 0);
});

test.kernel('a release while there is no scroller counts for the next alone', async (page) => {
  const seen = await page.run(async () => {
    const store = core.createFollow();
    const open = async () => {
      await painted(() => store.ref(buildChat().log));
      return [chat.log.scrollTop, store.following.value];
    };
    store.release();
    return [await open(), await open()];
  });
  assert.equal(seen, [
    [0, false],
    [1700, true],
  ]);
});

test('onChange is not called after stopping', async (page) => {
  const changes = await page.run(async () => {
    await openChat({}, { limit: () => 0 });
    await frames(2);
    // It stops straight after the resize, as the frame that would report it may precede any task.
    await new Promise((resized) => {
      chat.options.limit = () => {
        resized();
        return 0;
      };
      chat.list.lastChild.animate({ height: '90px' }, { fill: 'both' });
    });
    chat.store.ref(null);
    await frames(2);
    return chat.changes;
  });
  assert.equal(changes, []);
});

test('with the newest first, max trims the oldest from the start', async (page) => {
  const keptNewest = await page.run(async () => {
    const newest = buildChat().list.firstChild;
    core.createFollow({ edge: 'top', max: 10 }).ref(chat.log);
    return newest.isConnected && chat.list.children.length;
  });
  assert.is(keptNewest, 10);
});

test('amounts that make no sense fall back to their defaults, with a message', async (page) => {
  await page.open({ before: development });
  const seen = await page.run(async () => {
    const seen = [];
    for (const bad of [Number.NaN, -5, Infinity]) {
      await openChat({}, { tolerance: bad, max: bad < 0 ? bad : 0.001 });
      const states = [];
      for (const offset of [500, 1000, 1680])
        states.push(await scrollAway(offset).then(isFollowing));
      await painted(() => chat.list.append(row()));
      chat.log.remove();
      await enter({ peek: bad });
      await ask('q');
      seen.push([...states, chat.list.children.length, topFor('q')]);
      render(null, app.host);
    }
    return seen;
  });
  assert.equal(seen, Array(3).fill([false, false, true, 41, 0]));
  const names = (await page.takeMessages()).map((text) => text.match(/`(\w+)` must be/)?.[1]);
  assert.equal(names, Array(3).fill(['tolerance', 'max', 'peek']).flat());
});

test.run();
