import * as assert from 'uvu/assert';
import { all, box, demoSuite, goTo, MARGIN, open, requested, wheelUntil } from './demo.js';

// Set on the page's window.
const { played } = globalThis;

const test = demoSuite('demo: what comes into view');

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

test.run();
