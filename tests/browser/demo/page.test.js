import * as assert from 'uvu/assert';
import {
  all,
  assertAccessible,
  box,
  demoSuite,
  goTo,
  MARGIN,
  open,
  start,
  visit,
  wheelUntil,
} from './demo.js';

// Set on the page's window.
const { extra } = globalThis;

const test = demoSuite('demo: forms and the page');

test('the terms can be accepted once they have been read', async (page) => {
  await open(page, 'terms');
  assert.is(await page.run(() => $('#terms button').disabled), true);
  await page.click('.terms');
  await page.press('End');
  await page.until(() => !$('#terms button').disabled);
  await page.run(() => settle('.terms'));
  await page.press('Home');
  await page.until(() => $('.terms').scrollTop === 0);
  await page.click('#terms button');
  await page.until(() => $('#terms [role="status"]').textContent.includes('Welcome'));
});

test('the focused field of the form stays clear of the sticky header', async (page) => {
  const isClear = () => {
    const { top, bottom } = document.activeElement.closest('.field').getBoundingClientRect();
    return top >= box('.form-header').bottom && bottom <= box('.long-form').bottom;
  };
  await open(page, 'form');
  await page.click('.field input');
  for (const key of [...Array(10).fill('Tab'), ...Array(10).fill('Shift+Tab')]) {
    await page.press(key);
    await page.until(isClear);
  }
  await page.type('A\n');
  await page.until(() => document.activeElement.name === 'This year’s crop');
  await page.until(isClear);
});

test("on a phone the missing field comes out from under the page's bars", async (page) => {
  await start(page, '', [360, 640]);
  await page.run(() => {
    scrollTo(0, 1e6);
    $('.long-form').scrollTop = 1e6;
  });
  assert.ok(await page.run(() => box('.field input').top < 0 && box('.long-form').top < 40));
  await page.click('.long-form button');
  await page.frames(3);
  const [name, clear] = await page.run(() => [
    document.activeElement.name,
    box('.form-header').top - box('.contents').bottom,
  ]);
  assert.is(name, 'Name of the plot');
  assert.ok(clear >= -2, `the form starts ${clear}px below the bars`);
});

test("Shift+Tab stops clear of the page's bars", async (page) => {
  await start(page, '', [360, 640]);
  await page.run(() => {
    scrollBy(0, box('#log [role="switch"]').top - 50);
    $('#log summary').focus({ preventScroll: true });
  });
  await page.press('Shift+Tab');
  await page.run(() => settle());
  assert.ok(
    await page.run(
      () => document.activeElement.getBoundingClientRect().top >= box('.contents').bottom,
    ),
  );
});

test('the chosen theme outlasts a reload', async (page) => {
  const theme = () => page.run(() => document.documentElement.dataset.theme);
  await open(page);
  await page.click('.theme');
  const chosen = await theme();
  await visit(page);
  assert.is(await theme(), chosen);
});

test('the contents, the progress bar and the observer count follow the page', async (page) => {
  await open(page);
  await page.until(() => $('progress').value === 0 && $('[aria-current]').hash === '#chat');
  await wheelUntil(page, MARGIN, { y: 300 }, () => $('[aria-current]').hash === '#log');
  await page.press('End');
  await page.until(() => $('progress').value > 0.999 && $('[aria-current]').hash === '#form');

  // By a change and not a total, as WebKit's harness misses the observers made during loading.
  await page.run(() => settle());
  // The sections that the jump passed go on making and releasing observers for a while.
  const count = await page.run(async () => {
    const read = () => Number($('#observer-count').textContent);
    let last = read();
    for (let still = 0; still < 60; still++) {
      await frame();
      if (read() !== last) still = 0;
      last = read();
    }
    return last;
  });
  assert.ok(count > 2 && count < 25, `${count} observers`);
  await page.run(() => {
    window.extra = new ResizeObserver(() => {});
    extra.observe(document.body);
  });
  await page.until((count) => $('#observer-count').textContent === `${count + 1}`, count);
  await page.run(() => extra.disconnect());
  await page.until((count) => $('#observer-count').textContent === `${count}`, count);
});

test('a link to a section opens at that section, and its source can be read', async (page) => {
  await start(page, '#terms');
  await page.until(() => $('[aria-current]').hash === '#terms');
  await page.click('#terms summary');
  await page.until(() => $('#terms pre').textContent.includes('export function Terms'));
});

test('on a phone nothing is wider than the screen, and the current link shows', async (page) => {
  await open(page, 'form');
  // The links become a strip while the current one stays the same, and nothing is under way.
  await page.run(() => sleep(300));
  await page.resize(360, 640);
  await page.press('End');
  await page.until(() => $('[aria-current]').hash === '#form');
  await page.until(() => box('[aria-current]').right <= innerWidth);
  const tooWide = await page.run(() =>
    all('html, .panel:not([role]), .phone')
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => element.closest('[id]')?.id ?? 'page'),
  );
  assert.equal(tooWide, []);
});

test('axe-core finds nothing, light or dark', async (page) => {
  await open(page, 'lazy');
  await page.until(() => all('#lazy [data-status="ready"]').length === 2);
  await goTo(page, 'gallery');
  await page.until(() => $('.gallery img').dataset.status === 'loaded');
  await goTo(page, 'reveals');
  await page.until(() => all('.tiles li').every((tile) => getComputedStyle(tile).opacity === '1'));
  await assertAccessible(page);
});

test.run();
