import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import {
  chat,
  follow,
  gap,
  isFollowing,
  openChat,
  row,
  rows,
  scrollAway,
  startStream,
  worstGap,
} from './chat.rig.js';

const test = browserSuite('follow: input');

async function assertFollows(page) {
  await page.frames(4);
  assert.equal(await page.run(() => chat.changes), []);
}

const openWith = (page, markup) =>
  page.run(async (markup) => {
    await openChat();
    await painted(() => chat.list.insertAdjacentHTML('beforeend', markup));
    $('#taker').focus({ preventScroll: true });
  }, markup);

test.kernel('PageUp at the top of a list that follows its top keeps following', async (page) => {
  await page.run(async () => {
    await openChat({}, { edge: 'top', extras: ['eitherEdge'] });
    chat.log.focus();
  });
  await page.press('PageUp');
  await assertFollows(page);
});

test.kernel('a key that a field takes keeps following', async (page) => {
  await openWith(page, '<input id="taker" type="range">');
  for (const key of ['PageUp', 'ArrowUp', 'Home']) await page.press(key);
  await assertFollows(page);
});

test.kernel('keys that do not scroll keep following', async (page) => {
  await page.run(async () => {
    await openChat();
    // No driver has these keys.
    for (const key of ['AudioVolumeUp', 'BrowserHome', 'ChannelUp'])
      chat.log.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  });
  await assertFollows(page);
});

test('Control with PageUp keeps following, and with Home leaves', async (page) => {
  // The real PageUp would switch tabs.
  const pressWithControl = (key) =>
    chat.log.dispatchEvent(new KeyboardEvent('keydown', { key, ctrlKey: true, bubbles: true }));
  await page.run(() => openChat());
  await page.run(pressWithControl, 'PageUp');
  await assertFollows(page);
  await page.run(pressWithControl, 'Home');
  assert.equal(await page.run(() => chat.changes), [false]);
});

test.onlyIn(
  ['chromium', 'webkit'],
  "Firefox's driver scrolls past overscroll-behavior",
  'the wheel over a block that contains its overscroll keeps following',
  async (page) => {
    await openWith(
      page,
      `<pre id="taker" style="height:200px;overflow:auto;overscroll-behavior:contain;margin:0">${'code\n'.repeat(99)}</pre>`,
    );
    await page.wheel('#taker', { y: -60 });
    await assertFollows(page);
  },
  { kernel: true },
);

test.kernel(
  'the wheel over a followed page that a modal has locked keeps following',
  async (page) => {
    await page.run(async () => {
      Object.assign(chat, { log: document.documentElement, list: mount('<main></main>') });
      chat.list.append(...rows(40));
      await painted(follow);
      document.body.style.overflow = 'hidden';
    });
    await page.wheel({ x: 200, y: 200 }, { y: -60 });
    await assertFollows(page);
  },
);

for (const [side, style] of Object.entries({ right: '', left: 'direction:rtl' }))
  test.kernel(`holding a scrollbar on the ${side} during a stream releases`, async (page) => {
    const point = await page.run(async (style) => {
      await openChat({ style });
      return { x: style ? 6 : 394, y: 270 };
    }, style);
    await page.pointerDown(point);
    await page.run(() => startStream());
    await page.until(() => !isFollowing());
    await page.pointerMove({ x: 420, y: 200 });
    await page.pointerUp();
    const worst = await page.run(async () => {
      await settle(chat.log);
      chat.store.scrollToEnd();
      return worstGap(undefined, 4);
    });
    assertWithinPixel(worst);
  });

// No engine draws overlay scrollbars here, but to a script they are the same as none.
test.kernel(
  'holding where an overlay scrollbar lies releases, and beside it does not',
  async (page) => {
    await page.run(async () => {
      await openChat({ style: 'scrollbar-width:none;padding:0 60px;box-sizing:border-box' });
      startStream();
    });
    await page.pointerDown({ x: 350, y: 150 });
    await assertFollows(page);
    await page.pointerUp();
    await page.pointerDown({ x: 394, y: 150 });
    await page.until(() => !isFollowing());
  },
);

const onTallPage = (page, options) =>
  page.run(async (options) => {
    mount('<div style="height:500px"></div>');
    await openChat({}, options);
    mount('<div style="height:3000px"></div>');
    await scrollAway(800);
    chat.log.focus({ preventScroll: true });
    scrollTo(0, 400);
  }, options);

for (const [key, edge, offset] of [
  ['End', 'bottom', 1700],
  ['Home', 'bottom', 0],
  ['Home', 'top', 0],
  ['End', 'top', 1700],
])
  test(`${key} in a chat that follows its ${edge} moves the chat, and not the page`, async (page) => {
    await onTallPage(page, { edge });
    await page.press(key);
    await page.until((offset) => chat.log.scrollTop === offset, offset);
    assert.is(await page.run(() => frames(5).then(() => settle())), 400);
  });

for (const where of ['the chat', 'the document'])
  test(`keys that the app prevents on ${where} move and end nothing`, async (page) => {
    await onTallPage(page);
    await page.run((where) => {
      const target = where === 'the chat' ? chat.log : document;
      target.addEventListener('keydown', (event) => event.preventDefault());
    }, where);
    await page.press('End');
    assert.equal(await page.run(async () => [await settle(chat.log), scrollY]), [800, 400]);
    await page.run(() => chat.store.scrollToEnd());
    for (const key of ['Home', 'ArrowUp', 'PageUp']) await page.press(key);
    assert.equal(await page.run(() => [gap(), isFollowing()]), [0, true]);
  });

test('End catches up also where the app stops the key from bubbling', async (page) => {
  await onTallPage(page);
  await page.run(() =>
    document.body.addEventListener('keydown', (event) => event.stopPropagation()),
  );
  await page.press('End');
  assert.equal(await page.run(() => [gap(), isFollowing()]), [0, true]);
});

test('opening a section in a chat that still fits keeps following', async (page) => {
  await page.run(async () => {
    await openChat({ count: 1 });
    chat.list.insertAdjacentHTML('beforeend', '<details><summary>More</summary>Text</details>');
  });
  await page.click('summary');
  await page.until(() => $('details').open);
  assertWithinPixel(await page.run(() => worstGap(() => chat.list.append(row(400)), 2)));
});

test.run();
