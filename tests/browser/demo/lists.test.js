import * as assert from 'uvu/assert';
import { all, box, demoSuite, gap, goTo, open, requested, wheelUntil } from './demo.js';

// Set on the page's window.
const { firstRow } = globalThis;

const test = demoSuite('demo: lists');

test('the archive mounts few of its 100,000 messages, goes to one and counts news', async (page) => {
  await open(page, 'archive');
  await page.until(() => $('.archive [data-row="100000"]') && gap('.archive') <= 1);
  await page.click('#archive .toolbar button');
  await page.until(
    () => Math.abs($('[data-row="31234"]')?.getBoundingClientRect().top - box('.archive').top) <= 1,
  );
  await page.click('#archive .toolbar button + button');
  await page.until(() => $('.archive [data-jump]').textContent === '1 new');
  assert.ok((await page.run(() => all('.bubble').length)) < 80);
});

test('the log keeps its newest 200 rows, and rests when paused or off screen', async (page) => {
  const writesWithin = () =>
    page.run(async () => {
      await frames(5);
      const last = $('.log').lastChild;
      await sleep(400);
      return last !== $('.log').lastChild;
    });
  await open(page, 'log');
  await page.until(() => Number.parseInt($('.log').lastChild.textContent, 10) > 202);
  await page.click('#log [role="switch"]');
  assert.is(await writesWithin(), false, 'paused');
  assert.is(await page.run(() => $('.log').children.length), 200);
  assert.ok((await page.run(() => gap('.log'))) <= 1);

  await page.click('#log [role="switch"]');
  await page.wheel('.log', { y: -200 });
  await page.until(() => /Jump to [1-9]/.test($('#log button').textContent));
  await page.click('#log button');
  await page.until(() => $('#log button').textContent === 'Following');

  await goTo(page, 'terms');
  assert.is(await writesWithin(), false, 'off screen');
});

test('a paused log offers no jump to nothing new', async (page) => {
  await open(page, 'log');
  await page.click('#log [role="switch"]');
  await page.wheel('.log', { y: -200 });
  await page.until(() => $('#log button').textContent !== 'Following');
  assert.is(await page.run(() => $('#log button').textContent), 'Jump to latest');
});

test('the feed stops at a failed request, tries again and starts over', async (page) => {
  await open(page, 'feed');
  await page.until(() => $('.feed li'));
  await page.click('#feed [role="switch"]');
  // A turn of the wheel at the feed's end would scroll the page, so each waits for more rows.
  await wheelUntil(page, '.feed', { y: 400 }, async () => {
    const failed = () => $('.feed .more').dataset.status === 'error';
    while (gap('.feed') <= 1 && !failed()) await frame();
    return gap('.feed') <= 1;
  });
  assert.is(await page.run(() => $('#feed [role="switch"]').ariaChecked), 'false');

  const count = await page.run(() => all('.feed li').length);
  await page.click('.feed .more button');
  await page.until((count) => all('.feed li').length > count, count);
  const packets = await page.run(() => all('.feed li .note').map((note) => note.textContent));
  assert.equal(
    packets,
    packets.map((_, index) => `Packet ${index + 1}`),
  );

  await page.run(() => {
    window.firstRow = $('.feed li');
  });
  await page.click('#feed .toolbar button');
  await page.until(() => !firstRow.isConnected && $('.feed li').textContent.endsWith('Packet 1'));
});

test('the letters of the list stick, and the button refreshes it', async (page) => {
  await open(page, 'contacts');
  await page.click('.phone-bar button');
  await page.until(() => requested('/api/time') === 1 && $('.cities [data-status="idle"]'));

  await page.wheel('.cities', { y: 100 });
  await page.until(() => $('[data-stuck] > .letter').textContent === 'A');
  await page.run(() => settle('.cities'));
  assert.ok(await page.run(() => Math.abs(box('.letter').top - box('.cities').top) <= 1));
});

test.onlyIn('chromium', 'touch input needs CDP', 'a pull refreshes the list', async (page) => {
  await page.emulate({ touch: true });
  await open(page, 'contacts');
  const { x, y } = await page.pointOf('.cities li');
  await page.touchStart({ x, y });
  for (const down of [40, 100, 180]) await page.touchMove({ x, y: y + down });
  await page.until(() => $('.cities [data-status="ready"]'));
  await page.touchEnd();
  await page.until(() => requested('/api/time') === 1 && $('.cities [data-status="idle"]'));
});

test.run();
