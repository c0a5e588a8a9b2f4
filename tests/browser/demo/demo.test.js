import axe from 'axe-core';
import * as assert from 'uvu/assert';
import { startDemo } from '../../../demo/server/index.js';
import { browserSuite } from '../../support/browser.js';

// Set on the page's window.
const { all, box, extra, firstRow, gap, letThrough, played, requested } = globalThis;

const test = browserSuite('demo', { timeout: 120_000 });
let demo;

test.before(async () => {
  demo = await startDemo(0);
});
test.after(() => demo.close());

/** Runs in the page. */
function addHelpers() {
  window.all = (selector) => [...document.querySelectorAll(selector)];
  window.box = (selector) => $(selector).getBoundingClientRect();
  window.gap = (selector) => {
    const { scrollHeight, clientHeight, scrollTop } = $(selector);
    return scrollHeight - clientHeight - scrollTop;
  };
  window.requested = (text) =>
    performance.getEntriesByType('resource').filter(({ name }) => name.includes(text)).length;
}

async function goTo(page, id) {
  await page.click(`.contents [href="#${id}"]`);
  await page.until((id) => $('.contents [aria-current]').hash === `#${id}`, id);
}

/** Opens the demo at a section, once the chat's history and its late image are in. */
async function open(page, id, keepsPlaces) {
  page.untilTimeout = 30_000;
  await page.resize(1000, 760);
  // Each test starts with no saved place.
  if (!keepsPlaces) {
    await page.goto(`${demo.address}icon.svg`);
    await page.run(() => sessionStorage.clear());
  }
  await page.goto(demo.address);
  await page.run(addHelpers);
  if (id) await goTo(page, id);
  if (id === 'chat') await page.until(() => $('.message img').naturalWidth && gap('.chat') <= 1);
}

/** Turns the wheel until a condition holds, as engines differ in how far one turn goes. */
async function wheelUntil(page, target, distance, condition) {
  for (let turn = 0; turn < 60; turn++) {
    if (await page.run(condition)) return;
    await page.wheel(target, distance);
    await page.run(
      (scroller) => settle(scroller ?? undefined),
      typeof target === 'string' ? target : null,
    );
  }
  assert.unreachable(`Sixty turns of the wheel did not bring about ${condition}`);
}

const MARGIN = { x: 215, y: 400 };
const answered = () => all('.message').at(-1).getAttribute('aria-busy') === 'false';

test('the chat sends text as text, and follows an answer and its late image', async (page) => {
  await open(page, 'chat');
  await page.click('.composer textarea');
  await page.type('<b>photo\n');
  await page.until(() => all('.message').at(-1).querySelector('img').naturalWidth);
  await page.frames(2);

  assert.is(await page.run(() => all('.message p').at(-2).textContent), '<b>photo');
  assert.is(await page.run(() => $('.composer textarea').value), '');
  assert.ok((await page.run(() => gap('.chat'))) <= 1);
});

test('the chat lets the reader leave an answer, and takes them back', async (page) => {
  await open(page, 'chat');
  await page.click('.suggestion');
  await page.until(() => all('.message').at(-1).textContent.includes('two jobs'));
  await page.wheel('.chat', { y: -120 });
  await page.until(() => $('.chat [data-jump] button'));
  const offset = await page.run(() => settle('.chat'));
  await page.until(answered);
  assert.is(await page.run(() => $('.chat').scrollTop), offset);

  await page.click('.chat [data-jump] button');
  await page.until(() => gap('.chat') <= 1 && !$('.chat [data-jump] button'));
});

test('the chat stops at the start of a long answer when switched to', async (page) => {
  await open(page, 'chat');
  await page.click('#chat [role="switch"]');
  await page.click('.suggestion');
  await page.until(answered);

  const [below, left] = await page.run(() => [
    all('.message').at(-2).getBoundingClientRect().top - box('.chat').top,
    gap('.chat'),
  ]);
  assert.ok(below >= 0 && below <= 40, `the question is ${below}px from the top`);
  assert.ok(left > 100, `${left}px of the answer are left to read`);
});

test('history loads above the reader without moving a pixel', async (page) => {
  await open(page, 'chat');
  // The reply is held back until the reader has come to rest.
  await page.run(() => {
    const { fetch } = window;
    const gate = new Promise((resolve) => (window.letThrough = resolve));
    window.fetch = (...args) => gate.then(() => fetch(...args));
  });
  await wheelUntil(page, '.chat', { y: -400 }, () => $('.chat').scrollTop === 0);
  await page.until(() => $('.chat .more').dataset.status === 'loading');

  const [added, moved] = await page.run(async () => {
    const rows = all('.message');
    const top = () => rows[0].getBoundingClientRect().top;
    const start = top();
    let moved = 0;
    letThrough();
    while ($('.message') === rows[0] || all('.message img').some((image) => !image.complete)) {
      await painted();
      moved = Math.max(moved, Math.abs(top() - start));
    }
    return [all('.message').length - rows.length, moved];
  });
  assert.is(added, 10);
  assert.ok(moved <= 1, `the row moved ${moved}px`);
});

const topOfRow = (id) => Math.round(box(`.chat [data-row="${id}"]`).top - box('.chat').top);

async function openReadings(page) {
  await open(page, 'chat');
  await page.click('.talks button:last-child');
  await page.until(() => $('.quote') && gap('.chat') <= 1);
}

test('a quote leads into unloaded history, which pages down, and there is a way back', async (page) => {
  await openReadings(page);
  await page.click('.quote');
  await page.until(() => $('.chat [data-row="23"]'));
  assert.is(await page.run(() => settle('.chat')).then(() => page.run(topOfRow, 23)), 0);
  await wheelUntil(page, '.chat', { y: 300 }, () => !!$('.chat [data-row="43"]'));
  assert.ok(await page.run(() => gap('.chat') > 100 && !$('.chat [data-row="53"]')));
  await page.click('.latest');
  await page.until(() => $('.quote') && gap('.chat') <= 1 && !$('.latest'));
});

test('a conversation keeps its place through a switch and a reload', async (page) => {
  await openReadings(page);
  await page.click('.quote');
  await page.until(() => $('.chat [data-row="23"]'));
  await page.wheel('.chat', { y: 120 });
  await page.until(() => box('.chat [data-row="23"]').top < box('.chat').top - 10);
  await page.run(() => settle('.chat'));
  const top = await page.run(topOfRow, 26);
  await page.click('.talks button');
  await page.until(() => !$('.latest') && gap('.chat') <= 1);
  await page.click('.talks button:last-child');
  assert.ok(Math.abs((await page.run(topOfRow, 26)) - top) <= 1, 'after the switch');
  await open(page, undefined, true);
  await page.until(() => $('.chat [data-row="26"]'));
  assert.ok(Math.abs((await page.run(topOfRow, 26)) - top) <= 1, 'after the reload');
});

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

test('parts of the guide are ticked by reading them, not by jumping past', async (page) => {
  await open(page, 'gallery');
  await page.frames(5);
  assert.is(await page.run(() => all('[data-read]').length), 0);
  await goTo(page, 'reading');
  await page.until(() => $('[data-read]'));
  await wheelUntil(page, MARGIN, { y: 200 }, () => all('[data-read]').length === 3);
});

test('only the cards that the reader rests on count an impression', async (page) => {
  await open(page, 'impressions');
  await page.until(() => $('.cards b').textContent === '1');
  assert.is(await page.run(() => all('.cards b').at(-1).textContent), '0');
  await wheelUntil(
    page,
    '#impressions .panel',
    { x: 800 },
    () => !!$('.cards .card:last-child [data-filling]'),
  );
  await page.until(() => all('.cards b').at(-1).textContent === '1');
});

test('lazy code and data are fetched on approach, into the room held for them', async (page) => {
  await open(page, 'chat');
  const height = await page.run(() => box('#lazy').height);
  assert.equal(await page.run(() => [requested('sunflower'), requested('daylight')]), [0, 0]);

  await goTo(page, 'lazy');
  await page.until(() => all('#lazy [data-status="ready"]').length === 2);
  assert.equal(await page.run(() => [requested('sunflower'), requested('daylight')]), [1, 1]);
  assert.is(await page.run(() => all('.chart li').length), 12);
  assert.is(await page.run(() => box('#lazy').height), height);
});

test('the gallery shows placeholders, then pictures, and a fallback for one', async (page) => {
  const placeholders = (pattern) =>
    page.until(
      (pattern) => all('.gallery span').filter((s) => s.style.cssText.match(pattern)).length === 12,
      pattern,
    );
  await open(page);
  await placeholders('data:image/webp');
  assert.is(await page.run(() => all('.gallery img[src]').length), 0);

  await goTo(page, 'gallery');
  await page.until(() => $('.gallery img').dataset.status === 'loaded');
  await page.until(() => {
    const { currentSrc, naturalWidth } = $('.gallery img[data-status="error"]');
    return naturalWidth && currentSrc.endsWith('/missing.svg');
  });

  await page.click('#gallery [role="switch"]');
  await placeholders('background-color: rgb');
  await page.click('#gallery button');
  await page.until(() => {
    const { currentSrc, dataset } = $('.gallery img');
    return dataset.status === 'loaded' && /round=[1-9]/.test(currentSrc);
  });
});

/** Runs in the page: notes the timing of every animation that takes time. */
function recordAnimations() {
  const { animate } = Element.prototype;
  window.played = [];
  Element.prototype.animate = function (...args) {
    const animation = animate.apply(this, args);
    const { delay, duration } = animation.effect.getComputedTiming();
    const name = $('.choices :checked').value;
    if (duration) played.push({ delay, name, className: this.className });
    return animation;
  };
}

// WebKit, which paints in software, takes most of a second for each key on a busy machine.
test(
  'the picker plays each of the 76 presets',
  async (page) => {
    await open(page, 'presets');
    await page.run(recordAnimations);
    await page.click('.choices input');
    for (let count = 1; count < 76; count++) await page.press('ArrowDown');
    await page.until(() => new Set(played.map(({ name }) => name)).size === 76);

    await page.run(() => void played.splice(0));
    await page.click('.stage button');
    await page.until(() => played.some(({ className }) => className === 'actor'));
  },
  { timeout: 360_000 },
);

test('tiles wait hidden and are revealed in turn', async (page) => {
  await open(page);
  await page.until(() => getComputedStyle($('.tiles li')).opacity === '0');
  await page.run(recordAnimations);
  await goTo(page, 'reveals');
  await page.until(() => all('.tiles li').every((tile) => getComputedStyle(tile).opacity === '1'));
  const delays = await page.run(() => played.map(({ delay }) => delay));
  assert.equal(delays.slice(0, 4), [0, 120, 240, 360]);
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
  await page.resize(1000, 760);
  await page.goto(`${demo.address}#terms`);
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
  await page.run(new Function(axe.source));

  const themes = [];
  for (const _ of ['one theme', 'the other']) {
    await page.click('.theme');
    themes.push(await page.run(() => getComputedStyle(document.documentElement).colorScheme));
    const found = await page.run(async () => {
      const { violations } = await axe.run({ resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    });
    assert.equal(found, []);
  }
  assert.equal(themes.sort(), ['dark', 'light']);
});

test.run();
