import * as assert from 'uvu/assert';
import { all, assertAccessible, box, demo, demoSuite, reload, requested, start } from './demo.js';

const test = demoSuite('demo: shop');

const PHONE = [360, 640];
const MIDDLE = { x: 180, y: 400 };

async function openShop(page, size) {
  await start(page, 'shop', size);
  await page.until(() => $('.print'));
}

const columns = () => getComputedStyle($('.prints')).gridTemplateColumns.split(' ').length;

/** Runs in the page: the card at the top of the window, and where it starts. */
function place() {
  const card = all('[data-row]').find((card) => card.getBoundingClientRect().bottom > 1);
  return { id: Number(card.dataset.row), top: card.getBoundingClientRect().top };
}

/** Scrolls down through several pages, and resolves to the place. */
async function goFar(page, id = 150) {
  await page.until((id) => {
    scrollBy(0, 1500);
    return all('[data-row]').at(-1).dataset.row > id;
  }, id);
  await page.run(() => settle());
  await page.wheel(MIDDLE, { y: -130 });
  await page.run(() => settle());
  return page.run(place);
}

/** Resolves to the place as it is now. */
async function assertReturnsTo(page, { id, top }) {
  await page.until((id) => $(`[data-row="${id}"]`), id);
  await page.run(() => settle());
  const now = await page.run((id) => box(`[data-row="${id}"]`).top, id);
  // A place is saved in whole pixels, and WebKit rounds an offset down.
  assert.ok(Math.abs(now - top) <= 1.5, `card ${id} was at ${top} and is at ${now}`);
  return { id, top: now };
}

async function pressCard(page) {
  const point = await page.run(() => {
    const boxes = all('.print').map((card) => card.getBoundingClientRect());
    const { left, top } = boxes.find(({ top }) => top > 120);
    return { x: left + 30, y: top + 30 };
  });
  await page.click(point);
}

test('the main page leads to a grid that loads as it goes, with few cards and pictures', async (page) => {
  await start(page);
  const door = await page.run(() => $('.door[href*=shop]').pathname);
  await start(page, door.slice(1));
  await page.until(() => $('.print img').naturalWidth);
  assert.equal(await page.run(() => [$('.count').textContent, requested('products')]), [
    '20,000 prints',
    1,
  ]);
  assert.ok((await page.run(() => requested('shop/print'))) <= 24);

  const { id } = await goFar(page);
  const ids = await page.run(() => all('[data-row]').map((card) => Number(card.dataset.row)));
  assert.ok(ids.length < 60, `${ids.length} cards are mounted`);
  assert.equal(
    ids,
    ids.map((_, index) => ids[0] + index),
  );
  assert.is(id % (await page.run(columns)), 1);
});

test('the card being read stays at its height as the columns and the hero change', async (page) => {
  // At one height, as a new `min-height` would switch the browser's own anchoring off.
  await openShop(page, [1100, PHONE[1]]);
  await page.run(() => scrollTo(0, 2020));
  await page.run(() => settle());
  const read = await page.run(place);
  await page.resize(...PHONE);
  await assertReturnsTo(page, read);
  assert.is(await page.run(columns), 2);
  assert.ok(await page.run(() => $('html').scrollWidth <= $('html').clientWidth));
});

test('a product is counted once, though its card mounts again', async (page) => {
  const isCounted = () => {
    const shows = ({ top, bottom }) => top > 0 && bottom < innerHeight;
    const cards = all('.print').filter((card) => shows(card.getBoundingClientRect()));
    return cards.length > 0 && cards.every((card) => card.dataset.seen);
  };
  await openShop(page);
  await page.until(isCounted);
  await page.run(() => scrollTo(0, 3000));
  await page.until(() => !$('[data-row="1"]'));
  await page.run(() => scrollTo(0, 0));
  await page.until(() => $('[data-row="1"] [data-seen]'));
  // The cards that a higher window adds tell when a second has passed for all.
  await page.resize(1000, 1250);
  await page.until(isCounted);
  const [seen, shown] = await page.run(() => [
    JSON.parse(sessionStorage.getItem('seen-prints')),
    $('#impressions').textContent,
  ]);
  assert.ok(seen.includes(1) && seen.includes(7));
  assert.equal(seen, [...new Set(seen)]);
  assert.is(shown, `${seen.length}`);
});

test('a filter leaves the hero in view, and from far down goes to the first result', async (page) => {
  const showsOnly = (pattern) =>
    page.until(
      (pattern) => $('.print') && all('.print a').every((link) => link.textContent.match(pattern)),
      pattern,
    );
  await openShop(page);
  await page.click('.filters input');
  await page.type('da');
  await showsOnly('[Dd]a');
  assert.is(await page.run(() => settle()), 0);

  await goFar(page, 500);
  await page.type('w');
  await showsOnly('Dawn');
  await page.run(() => settle());
  const [below, first] = await page.run(() => [
    box('.count').top - box('.filters').bottom,
    $('[data-row]').getAttribute('aria-posinset'),
  ]);
  assert.ok(Math.abs(below) <= 1, `the results start ${below}px below the filters`);
  assert.is(first, '1');

  await page.type('z');
  await page.until(() => $('.count').textContent.includes('No print') && !$('.more'));
  assert.is(await page.run(() => location.search), '?search=dawz');
});

test('Back and reload return to the same row of a filtered feed', async (page) => {
  await start(page, 'shop?kind=Canvas');
  await page.until(() => $('.print .note').textContent.includes('Canvas'));
  const before = await goFar(page, 700);
  await pressCard(page);
  await page.until(() => $('.product img').naturalWidth && scrollY === 0);
  const href = await page.run(() => location.href);
  await page.click('.back');
  const returned = await assertReturnsTo(page, before);
  assert.is(await page.run(() => document.activeElement.href), href);

  await reload(page);
  await assertReturnsTo(page, returned);
  assert.is(await page.run(() => requested('products')), 1);
});

test('Back finds its row when only the first page is loaded, and after a failure', async (page) => {
  await openShop(page, PHONE);
  const before = await goFar(page);
  await pressCard(page);
  await page.until(() => $('.product .lead'));
  await reload(page);
  // A new visit to the catalogue, which loads one page.
  await page.run(() => mount('<a href="/shop">Shop</a>').click());
  await page.until(() => $('.print') && scrollY === 0);
  await page.run(() => history.go(-2));
  const returned = await assertReturnsTo(page, before);

  const mend = demo.fail('products');
  await reload(page);
  await page.until(() => $('.more').dataset.status === 'error');
  mend();
  await page.click('.more button');
  await assertReturnsTo(page, returned);
});

test('Shift+Tab keeps the card clear of the bars, and the filters move nothing', async (page) => {
  await openShop(page, PHONE);
  await page.run(() => scrollTo(0, 2000));
  await page.until(() => !$('[data-row="1"]'));
  await page.run(() => all('.print a')[7].focus());
  for (let count = 0; count < 7; count++) {
    await page.press('Shift+Tab');
    await page.run(() => frames(2));
    const clear = await page.run(
      () => document.activeElement.getBoundingClientRect().top - box('.filters').bottom,
    );
    assert.ok(clear >= 0, `the link is ${-clear}px under the bars`);
  }
  const offset = await page.run(() => settle());
  await page.click('.filters input');
  await page.press('Tab');
  assert.is(await page.run(() => settle()), offset);
});

test('axe-core finds nothing in the catalogue or on a product page', async (page) => {
  await openShop(page);
  await assertAccessible(page);
  await page.click('.print a');
  await page.until(() => $('.product .lead'));
  await assertAccessible(page);
});

test.run();
