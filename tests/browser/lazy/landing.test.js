import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { article, blanks, restingTop } from './article.rig.js';

const test = browserSuite('links among Lazy content');

const SMOOTH = 'html, #scroller { scroll-behavior: smooth }';
const UNANCHORED = '* { overflow-anchor: none }';
const UNDER_A_BAR = 'h2 { scroll-margin-top: 80px }';

const trips = {
  'a link': {},
  'a link, with no native anchoring': { css: UNANCHORED },
  'a smooth link': { css: SMOOTH },
  'a smooth link that stops under a bar': { css: SMOOTH + UNDER_A_BAR + UNANCHORED },
  'a link that stops far down the view': { css: 'html { scroll-padding-top: 300px }' },
  'a link to lazy content': { target: 'body12' },
  'a smooth link to the footer': { css: SMOOTH, target: 'footer' },
  'a smooth link in a scroller': { css: SMOOTH + UNANCHORED, nested: true },
};

for (const [name, trip] of Object.entries(trips))
  test(`lands where it would with no library: ${name}`, async (page) => {
    const { target = 'title12' } = trip;
    const expected = await page.run(
      (trip) => {
        article({ ...trip, plain: true });
        $(`#${trip.target}`).scrollIntoView({ behavior: 'instant' });
        return Math.round($(`#${trip.target}`).getBoundingClientRect().top);
      },
      { ...trip, target },
    );
    const start = await page.run((trip) => article(trip), { ...trip, target });
    await page.click('a');
    await page.until(
      (id, start) => $(`#${id}`).getBoundingClientRect().top < start - 1000 && !blanks(),
      target,
      start,
    );
    const top = await page.run((id) => restingTop(id), target);
    assert.ok(Math.abs(top - expected) <= 1, `${top}, not ${expected}`);
  });

for (const [name, steer] of Object.entries({
  'the wheel': (page) => page.wheel({ x: 100, y: 100 }, { y: 10 }),
  'a key': (page) => page.press('ArrowDown'),
  'a press': (page) => page.click({ x: 100, y: 100 }),
}))
  test(`after ${name}, content that mounts does not pull the reader back`, async (page) => {
    await page.run(() => article({ target: 'title12' }));
    await page.click('a');
    assert.is(await page.run(() => restingTop('title12')), 0);
    await steer(page);
    await page.run(async () => {
      await settle();
      $('#title17').scrollIntoView();
    });
    await page.until(() => $('#body17').dataset.status === 'ready');
    assert.ok((await page.run(() => restingTop('title12'))) < -900);
  });

test('some time after a link, a jump by the app is left where it lands', async (page) => {
  await page.run(() => article({ target: 'title12' }));
  await page.click('a');
  assert.is(await page.run(() => restingTop('title12')), 0);
  await page.run(async () => {
    await sleep(2100);
    $('#title17').scrollIntoView();
  });
  await page.until(() => $('#body17').dataset.status === 'ready');
  assert.ok((await page.run(() => restingTop('title12'))) < -900);
});

// Firefox and WebKit return to where the reader had read on to, and Chromium to the link's target.
test('going back to a link lands where it would with no library', async (page) => {
  const readOnAndReturn = async (options) => {
    await page.open();
    await page.run((options) => article({ ...options, target: 'title2' }), options);
    await page.click('a');
    assert.is(await page.run(() => restingTop('title2')), 0);
    await page.wheel({ x: 100, y: 100 }, { y: 300 });
    await page.until(() => $('#title2').getBoundingClientRect().top < -100);
    await page.run(async () => {
      await restingTop('title2');
      location.hash = 'title15';
    });
    await page.until(() => scrollY > 3000 && $('#body2').dataset.status !== 'ready');
    await page.run(async () => {
      await restingTop('title15');
      history.back();
    });
    await page.until(() => scrollY < 3000 && !blanks());
    return page.run(() => restingTop('title2'));
  };
  assert.is(await readOnAndReturn({ unmount: true }), await readOnAndReturn({ plain: true }));
});

test.run();
