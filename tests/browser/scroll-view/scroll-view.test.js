import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { calls, jump, noting, rows, show, topOf } from '../scroll/scroller.rig.js';
import { idleWork, leftovers } from '../shared/work.rig.js';

// Set on the page's window.
const { box, store, unmount, update } = globalThis;

const test = browserSuite('ScrollView', { preact: true });

const view = (page, props) =>
  page.run((props) => {
    const storeRef = (store) => Object.assign(window, { store });
    const base = { id: 'box', style: 'height:300px;width:300px', storeRef };
    return show((given) => h(scrollet.ScrollView, { ...base, ...given }, rows(40)), props);
  }, props ?? {});

test('the keyboard reaches it, and attributes show its state', async (page) => {
  const state = () => Object.keys(box.dataset).join();
  await view(page, { class: 'outer', contentClass: 'inner', contentStyle: { color: 'red' } });
  assert.is(await page.run(() => $('.outer > .inner').style.color), 'red');
  assert.is(await page.run(state), 'atStart');
  await page.run(() => {
    new MutationObserver(() => calls.push(box.dataset.scrolling)).observe(box, {
      attributes: true,
    });
  });
  await page.press('Tab');
  await page.press('End');
  await page.until(() => box.dataset.atEnd && !box.dataset.scrolling);
  assert.is(await page.run(state), 'atEnd');
  assert.ok(await page.run(() => calls.includes('true')));
});

test('disabled stops the reader, keeps the offset and leaves scrollTo', async (page) => {
  await view(page);
  await page.run(() => jump(100).then(() => update({ disabled: true })));
  await page.wheel('#box', { y: 100 });
  await page.press('Tab');
  await page.press('End');
  const seen = await page.run(async () => [
    await settle(box),
    box.dataset.disabled,
    await store.scrollTo(400),
    box.scrollTop,
  ]);
  assert.equal(seen, [100, 'true', true, 400]);
  await page.run(() => update({ disabled: false }));
  await page.wheel('#box', { y: 100 });
  await page.until(() => store.y.value > 400);
});

test('space lets the first and last line reach the middle', async (page) => {
  await view(page, { space: 0.5 });
  const seen = await page.run(async () => {
    const first = topOf('#row0');
    await jump(9999);
    const last = topOf('#row39') + 50;
    await store.scrollTo({ content: 0.25, view: 0.1 });
    const quarter = topOf('#row10');
    await update({ space: [0, 1] });
    await jump(0);
    return [first, last, quarter, topOf('#row0'), box.scrollHeight];
  });
  assert.equal(seen, [150, 150, 30, 0, 2300]);
});

test('horizontal lays the content and its space out in a row', async (page) => {
  await view(page, { horizontal: true, space: [0.5, 0], contentStyle: 'width:2000px' });
  const seen = await page.run(async () => {
    const first = $('#row0').getBoundingClientRect().left - box.clientWidth / 2;
    await store.scrollTo({ content: 0.5 });
    return { first, middle: $('#row0').getBoundingClientRect().left + 1000 };
  });
  assertWithinPixel(seen);
});

test('a progress bar bound through the context renders nothing', async (page) => {
  const seen = await page.run(async () => {
    const Bar = () => {
      calls.push('bar');
      return h('progress', { value: scrollet.useScrollContext().progress });
    };
    await show(() => {
      calls.push('app');
      return h(scrollet.ScrollView, { id: 'box', style: 'height:300px' }, h(Bar), rows(40));
    });
    await jump(9999);
    await settle(box);
    return [$('progress').value, calls];
  });
  assert.equal(seen, [1, ['app', 'bar']]);
});

test('the context says what is missing', async (page) => {
  const message = await page.run(() => show(() => scrollet.useScrollContext()).catch(String));
  assert.match(message, 'needs a <ScrollView>');
});

test('new options apply without ending a scroll in progress', async (page) => {
  await view(page);
  const seen = await page.run(async () => {
    let arrived = 'pending';
    store.scrollTo(1000, { duration: 60_000, easing: () => 0.1 }).then((result) => {
      arrived = result;
    });
    await frames(3);
    await update({ tolerance: 200, ...noting('onStartReached') });
    return [store.atStart.value, calls, arrived];
  });
  assert.equal(seen, [true, ['onStartReached'], 'pending']);
});

test('it rests when idle and leaves nothing', async (page) => {
  await view(page, { keepPosition: true, space: 0.2 });
  const seen = await page.run(async () => {
    await jump(300);
    const idle = await idleWork();
    await jump(600);
    unmount();
    return [idle, await leftovers()];
  });
  assert.equal(seen, [[], []]);
});

test('hidden hides it, though it sets its own display', async (page) => {
  await page.run(() =>
    show(() => h(scrollet.ScrollView, { id: 'box', horizontal: true, hidden: true }, rows(3))),
  );
  assert.is(await page.run(() => box.offsetHeight), 0);
});

test.run();
