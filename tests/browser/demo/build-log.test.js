import * as assert from 'uvu/assert';
import { all, assertAccessible, box, demo, demoSuite, gap, start, visit } from './demo.js';

const test = demoSuite('demo: build log');

/** The first nine bursts: two steps, and the start of a third. */
const EARLY = '13,550';

/** Opens the log, which stops after its early lines. Returns how to let the rest come. */
async function openEarly(page, hash = '', size) {
  await start(page, 'icon.svg', size);
  const release = demo.hold('api/build', 9);
  await visit(page, `build-log${hash}`);
  await page.until((count) => $('#line-count')?.textContent === count, EARLY);
  return release;
}

const untilShown = (page, key) =>
  page.until((key) => {
    const row = $(`[data-row="${key}"]`);
    const { left = 0, top = 0 } = row?.getBoundingClientRect() ?? {};
    return row?.contains(document.elementFromPoint(left + 150, top + 10));
  }, key);

const status = (page) => page.run(() => $('[role=status]').textContent);

async function goToLine(page, number) {
  await page.click('[name=line]');
  await page.press('Control+a');
  await page.type(`${number}`);
  await page.press('Enter');
}

test('a link waits for its line and stays there, and all 200,000 lines are copied', async (page) => {
  const release = await openEarly(page, '#L150000');
  assert.is(await status(page), 'Running. Waiting for line 150,000.');
  await page.until(() => gap('.build-log') <= 1);

  release();
  await page.until(() => $('[role=status]').textContent === 'Passed.');
  await untilShown(page, 'L150000');
  assert.is(await page.run(() => $('.line[aria-current] a').hash), '#L150000');
  await untilShown(page, 'Test');

  await page.run(() =>
    addEventListener('copy', ({ clipboardData }) => {
      window.copied = clipboardData.getData('text/plain').split('\n');
    }),
  );
  await page.click('h1');
  await page.press('Control+a');
  await page.press('Control+c');
  await page.until(() => window.copied?.length);
  const counts = await page.run(() =>
    [/^(Receiving|fetched|compiled|passed|added|warning:) /, /^warning.*frost/].map(
      (kind) => window.copied.filter((line) => kind.test(line)).length,
    ),
  );
  assert.equal(counts, [200_000, 8]);

  await goToLine(page, 200_001);
  await page.until(() => $('[role=status]').textContent === 'Passed. There is no line 200,001.');
});

test('a step sticks and collapses, and a link opens it again', async (page) => {
  await openEarly(page, '#L5000');
  await untilShown(page, 'L5000');
  assert.is(
    await page.run(() => Math.round(box('[data-row=Install]').top - box('.build-log').top)),
    0,
  );

  await page.click('[data-row=Install] button');
  await untilShown(page, 'L10001');
  await goToLine(page, 7000);
  await untilShown(page, 'L7000');

  const before = await page.run(() => box('[data-row=L7002]').top);
  await page.click('[data-row=L7002] a');
  await page.until(() => $('[data-row=L7002] [aria-current]'));
  assert.equal(await page.run(() => [location.hash, box('[data-row=L7002]').top]), [
    '#L7002',
    before,
  ]);

  await page.click('.toolbar [type=button]');
  await page.until(() => all('[data-row]').length === 3);
});

test('a search finds a line that is not mounted', async (page) => {
  await openEarly(page);
  await page.until(() =>
    all('[data-no-anchor] div').some(({ shadowRoot }) =>
      shadowRoot.textContent.includes('pack 20 of'),
    ),
  );
  await page.run(() => {
    $('.brand').href = '#:~:text=pack%2020%20of';
  });
  await page.click('.brand');
  await untilShown(page, 'L20');
});

test('a reader who scrolls away is not taken to a line that comes later', async (page) => {
  const release = await openEarly(page, '#L14000');
  await page.wheel('.build-log', { y: -200 });
  await page.until(() => $('[data-jump] button'));
  await page.run(() => settle('.build-log'));
  const read = () => document.elementFromPoint(500, 500).closest('[data-row]').dataset.row;
  const before = await page.run(read);
  demo.hold('api/build', 2);
  release();
  await page.until(() => $('#line-count').textContent === '22,000');
  await page.frames(3);
  assert.is(await page.run(read), before);
});

test('it fits a phone, and axe-core finds nothing', async (page) => {
  await openEarly(page, '#L10005', [360, 640]);
  await untilShown(page, 'L10005');
  const { scrollWidth, scrollHeight } = await page.run(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return { scrollWidth, scrollHeight };
  });
  assert.equal([scrollWidth, scrollHeight], [360, 640]);
  await assertAccessible(page);
});

test.run();
