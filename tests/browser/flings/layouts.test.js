import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { scriptsFor } from '../../support/embed.js';
import { comeToRest, flick, goToStart, playGesture, rowAt, watchRows } from './gestures.rig.js';
import { animated, openLayout } from './layouts.rig.js';
import { actAsSafari } from './safari.rig.js';
import { expectHold } from './table.js';

const test = browserSuite('layouts in Safari');
const inWebKit = (name, body, options) =>
  test.onlyIn('webkit', 'it models Safari', name, body, options);
const UP_AND_DOWN = ['history lands', 'a capped log drops rows'];

for (const [name, css, layout = 'a plain chat'] of [
  ['a flex column with gaps', '#scroller { display: flex; flex-direction: column; gap: 8px }'],
  [
    'a column whose first row has an auto margin',
    '#scroller { display: flex; flex-direction: column } #scroller > :first-child { margin-top: auto }',
  ],
  ['a grid', '#scroller { display: grid; gap: 8px; padding: 0 12px }'],
  ['rows whose margins collapse', '[data-id] { margin: 12px 0 }'],
  [
    'a list whose margin collapses with its first row',
    '[data-virtual] { margin-top: 6px } [data-virtual] > * { margin-top: 12px }',
    'a virtual list',
  ],
  ['a page with margins', 'body { margin: 8px } main { margin: 20px }', 'a feed on the page'],
  ['a page of full height', 'html, body { height: 100% }', 'a feed on the page'],
  ['smooth scrolling by CSS', '#scroller { scroll-behavior: smooth }'],
  ['a virtual list alone', '', 'a virtual list'],
  ['a virtual feed on the page', '', 'a virtual feed on the page'],
])
  inWebKit(`${name} holds through a fling`, (page) =>
    expectHold(page, 'iOS 27', layout, 'a fling', UP_AND_DOWN, { css }),
  );

for (const layout of ['a plain chat', 'a virtual chat', 'a virtual list'])
  test.mini(`${layout} holds through a fling with the extra`, (page) =>
    expectHold(page, 'iOS 26', layout, 'a fling', UP_AND_DOWN),
  );

inWebKit('the embed of follow holds through a fling', async (page) => {
  await page.open({ body: scriptsFor('follow') });
  const result = await page.run(async () => {
    const start = actAsSafari('iOS 27');
    const rows = (first, length) =>
      Array.from({ length }, (_, at) => `<div data-id="${first + at}" style="height: 50px"></div>`);
    const style = 'height: 300px; overflow: auto';
    const log = mount(`<div data-scrollet-follow style="${style}">${rows(0, 60).join('')}</div>`);
    await frames(3);
    const addHistory = () => log.insertAdjacentHTML('afterbegin', rows(-20, 20).join(''));
    const seen = await playGesture(log, start(log), 'a fling', addHistory);
    return { ...seen, offset: log.scrollTop };
  });
  assert.equal(result, { drift: 0, blanks: 0, travel: -566, offset: 1934 });
});

inWebKit('a reversed column holds through a fling while a stream grows below', async (page) => {
  const result = await page.run(async () => {
    const css = '#scroller { display: flex; flex-direction: column-reverse }';
    const { scroller, safari, changes } = await openLayout('iOS 26', 'a plain chat', { css });
    scroller.scrollTop = -500;
    await frames(3);
    const seen = watchRows(scroller, safari);
    await flick(safari, -1);
    // The first rows are the newest, at the bottom.
    for (const count of [2, 4]) {
      changes['history lands'](count);
      await safari.wait(96);
    }
    await comeToRest(safari);
    return { ...seen, travel: safari.travel, offset: scroller.scrollTop, left: animated() };
  });
  assert.equal(result, { drift: 0, blanks: 0, travel: -566, offset: -1366, left: [] });
});

inWebKit('rows hold when more come before the one that is moved, and it goes', async (page) => {
  const result = await page.run(async () => {
    const { scroller, safari, changes, ids } = await openLayout('iOS 26', 'a plain chat');
    await goToStart(scroller, 1500);
    const seen = watchRows(scroller, safari);
    await flick(safari, -1);
    const drop = () => {
      ids.value = ids.value.slice(3);
    };
    for (const change of [changes['history lands'], changes['history lands'], drop, drop]) {
      change();
      await safari.wait(64);
    }
    await comeToRest(safari);
    return { ...seen, offset: scroller.scrollTop };
  });
  assert.equal(result, { drift: 0, blanks: 0, offset: 1500 - 566 + 2000 - 300 });
});

inWebKit('a fling to where rows were dropped stops at the first that is left', async (page) => {
  const result = await page.run(async () => {
    const { scroller, safari, changes } = await openLayout('iOS 26', 'a plain chat');
    await goToStart(scroller, 700);
    await flick(safari, -1);
    changes['a capped log drops rows'](8);
    let lowest = -Infinity;
    safari.onPaint = () => {
      lowest = Math.max(lowest, $('[data-id="8"]').getBoundingClientRect().top);
    };
    await comeToRest(safari);
    return { lowest, offset: scroller.scrollTop, left: animated() };
  });
  assert.equal(result, { lowest: 0, offset: 0, left: [] });
});

inWebKit('while content is moved, no markup changes and the jump button stays', async (page) => {
  const result = await page.run(async () => {
    const { scroller, safari, changes } = await openLayout('iOS 26', 'a plain chat');
    await goToStart(scroller, 1500);
    const written = [];
    new MutationObserver((records) => {
      written.push(...records.map(({ attributeName }) => attributeName));
    }).observe(document, { attributes: true, subtree: true });
    const place = () => $('[data-jump] button').getBoundingClientRect().bottom;
    const places = [place()];
    await flick(safari, -1);
    changes['history lands']();
    await safari.wait(64);
    places.push(place());
    const during = animated();
    await comeToRest(safari);
    return { written, places, during };
  });
  assert.equal(result, { written: [], places: [300, 300], during: ['marginTop'] });
});

for (const gesture of ['a fling', 'a bounce at the top'])
  test.onlyIn(
    'chromium',
    'its anchoring stands in for that of Safari 27',
    `a browser that anchors by itself holds through ${gesture}`,
    (page) => expectHold(page, 'iOS 27', 'a plain chat', gesture, ['history lands']),
  );

for (const profile of [undefined, 'iOS 26', 'macOS'])
  test(`at rest, ${profile ?? 'the browser as it is'} has the offset written at once`, async (page) => {
    const result = await page.run(async (profile) => {
      const { scroller, changes } = await openLayout(profile, 'a plain chat');
      // A scroll is no gesture, and nor is a touch where writes are safe.
      await goToStart(scroller, 0);
      if (!profile) rowAt(scroller, 1).dispatchEvent(new Event('touchmove', { bubbles: true }));
      await painted(changes['history lands']);
      return { offset: scroller.scrollTop, left: animated() };
    }, profile ?? null);
    assert.equal(result, { offset: 1000, left: [] });
  });

for (const layout of ['a plain chat', 'a virtual chat'])
  test.onlyIn(
    'chromium',
    'touch input needs CDP',
    `a real fling in ${layout} runs on through history, with no content moved`,
    async (page) => {
      await page.emulate({ touch: true });
      await page.run(async (layout) => {
        const { scroller, changes } = await openLayout(null, layout);
        await goToStart(scroller, 2400);
        window.flung = new Promise((resolve) => {
          scroller.addEventListener('touchend', async () => {
            await frames(2);
            const before = scroller.scrollTop;
            changes['history lands']();
            // Microtasks only, so that the fling takes no step meanwhile.
            for (const _ of Array(20)) await null;
            const offset = scroller.scrollTop;
            const landed = { offset, jumped: offset - before, left: animated() };
            resolve({ ...landed, end: await settle(scroller) });
          });
        });
      }, layout);
      // Timestamps of our own make it a fling however slowly the events are sent.
      const began = Date.now() / 1000;
      const touch = (type, step) =>
        page.cdp.send('Input.dispatchTouchEvent', {
          type,
          timestamp: began + step * 0.008,
          touchPoints: type === 'touchEnd' ? [] : [{ x: 150, y: 20 + step * 20 }],
        });
      await touch('touchStart', 0);
      const moves = [1, 2, 3, 4, 5, 6].map((step) => touch('touchMove', step));
      await Promise.all([...moves, touch('touchEnd', 6)]);
      const { offset, jumped, left, end } = await page.run(() => window.flung);
      assert.equal(left, []);
      assert.is(jumped, 1000);
      assert.ok(end < offset - 20, `the fling went on from ${offset} to ${end}`);
    },
  );

test.run();
