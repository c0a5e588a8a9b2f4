import { build } from 'esbuild';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { root } from '../../support/root.js';
import { openHastyChat, openVirtuaChat } from './controls.rig.js';
import { GESTURES, goToStart, playGesture, TRAVELS } from './gestures.rig.js';
import { actAsSafari } from './safari.rig.js';

const test = browserSuite('the model of Safari');
const inWebKit = (name, body) => test.onlyIn('webkit', 'it models Safari', name, body);

async function bundleVirtua() {
  const contents = `export { VList } from 'virtua'; export { createElement } from 'react';
    export { flushSync } from 'react-dom'; export { createRoot } from 'react-dom/client';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: 'esm',
    minify: true,
    tsconfigRaw: {},
    write: false,
  });
  return outputFiles[0].text;
}

inWebKit('each gesture moves the rows by its travel, and by nothing else', async (page) => {
  const results = await page.run(async () => {
    const { scroller } = openHastyChat();
    const safari = actAsSafari('iOS 26')(scroller);
    const all = {};
    for (const name of Object.keys(GESTURES))
      all[name] = await playGesture(scroller, safari, name, () => {});
    return all;
  });
  const expected = Object.entries(TRAVELS).map(([name, travel]) => [
    name,
    { drift: 0, blanks: 0, travel },
  ]);
  assert.equal(results, Object.fromEntries(expected));
});

inWebKit('a bounce reads out of range, and a caught fling sends no touch events', async (page) => {
  const { offsets, events } = await page.run(async () => {
    const { scroller } = openHastyChat();
    const safari = actAsSafari('iOS 27')(scroller);
    const heard = { offsets: [], events: [] };
    await goToStart(scroller, 400);
    scroller.addEventListener('scroll', () => heard.offsets.push(scroller.scrollTop));
    for (const type of ['touchstart', 'touchmove', 'touchend'])
      scroller.addEventListener(type, () => heard.events.push(type));
    for (const _ of ['heard', 'caught']) {
      safari.press();
      await safari.drag(-20, 1);
      safari.lift(-2.5);
      await safari.wait(64);
    }
    await safari.until('rest');
    await safari.wait(64);
    return heard;
  });
  assert.equal(events, ['touchstart', 'touchmove', 'touchend']);
  assert.ok(Math.min(...offsets) < -50, `${offsets}`);
  assert.is(offsets.at(-1), 0);
});

for (const target of ['a box', 'the page'])
  inWebKit(`every kind of write to ${target} is caught`, async (page) => {
    const moved = await page.run(async (isPage) => {
      const box = openHastyChat().scroller;
      if (isPage) box.style = '';
      const scroller = isPage ? document.scrollingElement : box;
      const owner = isPage ? window : box;
      const safari = actAsSafari('iOS 26')(scroller);
      const row = $('[data-id="40"]');
      row.tabIndex = 0;
      safari.press();
      await safari.drag(20, 1);
      scroller.scrollTop = 500;
      owner.scroll(0, 500);
      owner.scrollTo({ top: 500 });
      owner.scrollBy(0, 500);
      row.scrollIntoView();
      await safari.wait();
      return { offset: scroller.scrollTop, writes: safari.writes };
    }, target === 'the page');
    assert.equal(moved, { offset: 20, writes: Array(5).fill('drag: discarded') });
  });

inWebKit('hiding the overflow ends a fling only if it lasts two frames', async (page) => {
  const states = await page.run(async () => {
    const { scroller } = openHastyChat();
    const safari = actAsSafari('iOS 27')(scroller);
    safari.press();
    await safari.drag(20, 1);
    safari.lift(2);
    const seen = [];
    // Real frames, as a busy machine can fit two of them into one step of the model's time.
    for (const count of [0, 1, 2]) {
      scroller.style.overflowY = 'hidden';
      await frames(count);
      scroller.style.overflowY = 'auto';
      await frame();
      seen.push(safari.state);
    }
    return seen;
  });
  assert.equal(states, ['fling', 'fling', 'rest']);
});

const play = (page, profile, gesture, isVirtua) =>
  page.run(
    async (profile, gesture, isVirtua) => {
      const start = actAsSafari(profile);
      const { scroller, addHistory } = await (isVirtua ? openVirtuaChat() : openHastyChat());
      return playGesture(scroller, start(scroller), gesture, addHistory);
    },
    profile,
    gesture,
    isVirtua,
  );

for (const [profile, gesture] of [
  ['iOS 26', 'a drag'],
  ['iOS 26', 'a caught fling'],
  ['iOS 26', 'a bounce at the top'],
  ['iOS 27', 'a drag'],
  ['iOS 27', 'a fling'],
  ['macOS', 'a bounce at the top'],
])
  inWebKit(`${profile}: correcting at once in ${gesture} throws the reader`, async (page) => {
    assert.is((await play(page, profile, gesture)).drift, 1000);
  });

inWebKit('iOS 26: correcting at once stops a fling', async (page) => {
  assert.equal(await play(page, 'iOS 26', 'a fling'), { drift: 0, blanks: 0, travel: -201 });
});

for (const [profile, gesture] of [
  ['iOS 26', 'a resting finger'],
  ['macOS', 'a fling'],
])
  inWebKit(`${profile}: correcting at once in ${gesture} does no harm`, async (page) => {
    const travel = TRAVELS[gesture];
    assert.equal(await play(page, profile, gesture), { drift: 0, blanks: 0, travel });
  });

for (const [profile, gesture] of [
  ['iOS 26', 'a fling'],
  ['iOS 27', 'a fling'],
  ['iOS 26', 'a bounce at the top'],
  ['iOS 27', 'a bounce at the top'],
])
  inWebKit(`${profile}: virtua holds its rows through ${gesture}`, async (page) => {
    page.serve('/virtua.js', await bundleVirtua());
    const travel = TRAVELS[gesture];
    assert.equal(await play(page, profile, gesture, true), { drift: 0, blanks: 0, travel });
  });

test.run();
