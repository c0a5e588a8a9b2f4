import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { buildChat, chat, grow, openChat, scrollAway, startStream } from '../follow/chat.rig.js';
import { app, enter, items, set } from '../places/named-chat.rig.js';

const test = browserSuite("moves: the app's smooth scroll, before it shows");

// The default fraction is just short of a half, so that the least growth is rounded to a whole pixel.
const growAbove = (page, keeper, growth, { fraction = 0.4, zoom = 1 } = {}) =>
  page.run(
    async (keeper, growth, fraction, zoom) => {
      grow(buildChat({ style: `zoom:${zoom}` }).list.firstChild, fraction);
      for (const [at, row] of [...chat.list.children].entries()) row.dataset.row = at;
      const store = core[keeper]();
      store.ref(chat.log);
      await frames(2);
      await (store.scrollToRow ? store.scrollToRow(30) : scrollAway(1500));
      await settle(chat.log);
      chat.log.scrollTo({ top: 200, behavior: 'smooth' });
      grow(chat.list.children[0], growth);
      const end = performance.now() + 3000;
      while (chat.log.scrollTop > 1400 && performance.now() < end) await frame();
      return settle(chat.log);
    },
    keeper,
    growth,
    fraction,
    zoom,
  );

// It ends at its offset, or with the row that was there.
const assertArrived = (offset, growth) =>
  assert.ok(Math.abs(offset - 200) <= Math.abs(growth) + 1, `it ended at ${offset}`);

for (const keeper of ['createAnchor', 'createFollow', 'createPlace'])
  for (const growth of [30, -20.5, 0.2])
    test.onlyIn(
      ['chromium', 'firefox'],
      'every write ends a smooth scroll in WebKit, which does not anchor',
      `it outlives a row above that grows by ${growth}: ${keeper}`,
      async (page) => assertArrived(await growAbove(page, keeper, growth), growth),
    );

// The browser anchors by half a pixel, and the row's rounded layout offset stays as it was.
for (const [fraction, growth] of [
  [0, 0.4],
  [0.5, 0.5],
])
  test.onlyIn(
    ['chromium', 'firefox'],
    'every write ends a smooth scroll in WebKit, which does not anchor',
    `it outlives a growth of ${growth} that only a finer screen shows`,
    async (page) => {
      const offset = await growAbove(page, 'createAnchor', growth, { fraction, zoom: 2 });
      assertArrived(offset, growth);
    },
  );

test.onlyIn(
  'firefox',
  'a list must write, and only there does a smooth scroll outlive that',
  'it outlives an item that arrives above a virtual list',
  async (page) => {
    const offset = await page.run(async () => {
      await enter({ rows: items(200), virtual: true, openAt: '30' });
      const start = await settle('#log');
      $('#log').scrollTo({ top: start - 300, behavior: 'smooth' });
      set({ rows: [...items(1, -1), ...app.props.rows] });
      const end = performance.now() + 3000;
      while ($('#log').scrollTop > start - 100 && performance.now() < end) await frame();
      return (await settle('#log')) - start;
    });
    assert.ok(offset <= -249 && offset >= -301, `it went ${offset}px`);
  },
);

test.mini('after `release` it leaves an end that grows in every frame', async (page) => {
  const offset = await page.run(async () => {
    await openChat();
    startStream();
    await frames(4);
    chat.store.release();
    chat.log.scrollTo({ top: 200, behavior: 'smooth' });
    const end = performance.now() + 3000;
    while (chat.log.scrollTop > 200 && performance.now() < end) await frame();
    return chat.log.scrollTop;
  });
  assertArrived(offset, 0);
});

test.run();
