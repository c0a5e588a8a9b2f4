import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { calls, jump, range, rows, show, topOf } from '../scroll/scroller.rig.js';
import { idleWork, leftovers } from '../shared/work.rig.js';

// Set on the page's window.
const { box, finish, prevented, state, store, unmount, update } = globalThis;

const test = browserSuite('pull to refresh', { preact: true });

const touchTest = (name, body) =>
  test.onlyIn('chromium', 'touch input needs CDP', name, async (page) => {
    await page.emulate({ touch: true });
    await body(page);
  });

/** A list in a 400px view. A refresh lasts until the test calls `finish`. */
const list = (page, props = {}) =>
  page.run((props) => {
    const onRefresh = () => {
      calls.push('refresh');
      return new Promise((resolve) => Object.assign(window, { finish: resolve }));
    };
    const storeRef = (store) => Object.assign(window, { store });
    const App = ({ count = 40, prefix, inner, view, ...given }) =>
      h(
        scrollet.ScrollView,
        { id: 'box', style: 'height:400px;width:300px', ...view },
        h(
          scrollet.PullToRefresh,
          { id: 'pull', onRefresh, storeRef, ...given },
          inner && h('div', { id: 'inner', style: 'height:200px;overflow:auto' }, rows(20, 'in')),
          h('div', { key: prefix }, rows(count)),
        ),
      );
    window.state = () => [
      $('#pull').dataset.status,
      topOf('#row0'),
      $('[role=status]').textContent,
    ];
    return show(App, props);
  }, props);

/** Puts a finger down and moves it, without lifting it. */
async function pull(page, down, { across = 0, from = { x: 100, y: 20 } } = {}) {
  await page.touchStart(from);
  for (const share of [0.5, 1]) {
    await page.touchMove({ x: from.x + across * share, y: from.y + down * share });
    await page.frames(3);
  }
}

const IDLE = ['idle', 0, ''];
const REFRESHING = ['refreshing', 64, 'Refreshing…'];

async function expectState(page, expected) {
  await page.until((status) => state()[0] === status, expected[0]);
  assert.equal(await page.run(() => state()), expected);
}

touchTest('a long pull refreshes on letting go, and no transform is left', async (page) => {
  await list(page);
  await pull(page, 80);
  await expectState(page, ['pulling', 40, 'Pull to refresh']);
  await page.touchMove({ x: 100, y: 200 });
  await expectState(page, ['ready', 90, 'Release to refresh']);
  assert.equal(await page.run(() => [calls, store.distance.value]), [[], 90]);
  await page.touchEnd();
  await expectState(page, REFRESHING);
  await pull(page, 200);
  await page.touchEnd();
  await page.run(() => finish());
  await expectState(page, IDLE);
  const seen = await page.run(() => {
    const transformed = [...document.querySelectorAll('*')].filter((element) => {
      const { transform, translate } = getComputedStyle(element);
      return transform !== 'none' || translate !== 'none';
    });
    return [calls, transformed.length, document.getAnimations().length];
  });
  assert.equal(seen, [['refresh'], 0, 0]);
});

touchTest('a short, taken back, cancelled or two-finger pull does not refresh', async (page) => {
  const send = (type, touchPoints) =>
    page.cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  await list(page);
  await pull(page, 100);
  await page.touchEnd();
  await expectState(page, IDLE);
  await pull(page, 200);
  await page.touchMove({ x: 100, y: 5 });
  await expectState(page, IDLE);
  await page.touchEnd();
  await pull(page, 200);
  await send('touchCancel', []);
  await expectState(page, IDLE);
  await pull(page, 200);
  await send('touchStart', [
    { x: 100, y: 220, id: 0 },
    { x: 200, y: 220, id: 1 },
  ]);
  await expectState(page, IDLE);
  await page.touchEnd();
  assert.equal(await page.run(() => calls), []);
});

touchTest('threshold and resistance set the way to go', async (page) => {
  await list(page, { threshold: 30, resistance: 4 });
  await pull(page, 120);
  await expectState(page, ['ready', 30, 'Release to refresh']);
});

const noPulls = {
  'a sideways swipe': [{}, () => {}, 60, 160],
  'a scrolled view': [{}, () => jump(600), 200],
  'a scrolled inner list': [{ inner: true }, () => jump(600, $('#inner')), 160],
  'a disabled list': [{ disabled: true }, () => {}, 200],
  'a drag that a child takes': [
    {},
    () => $('#row0').addEventListener('touchmove', (event) => event.preventDefault()),
    200,
  ],
};

for (const [name, [props, prepare, down, across]] of Object.entries(noPulls)) {
  touchTest(`${name} starts no pull`, async (page) => {
    await list(page, props);
    await page.run(prepare);
    await pull(page, down, { across });
    assert.is(await page.run(() => store.distance.value), 0);
    await page.touchEnd();
    if (/scrolled/.test(name)) await page.until(() => ($('#inner') ?? box).scrollTop < 600);
    assert.equal(await page.run(() => calls), []);
  });
}

touchTest('the browser gets no part of a pull, and all of a scroll', async (page) => {
  await list(page);
  await page.run(() => {
    window.prevented = new Set();
    addEventListener('touchmove', (event) => prevented.add(event.defaultPrevented));
  });
  await pull(page, 100);
  await page.touchEnd();
  assert.equal(await page.run(() => [...prevented]), [true]);
  await pull(page, -150, { from: { x: 100, y: 300 } });
  await page.touchEnd();
  await page.until(() => box.scrollTop > 50);
});

touchTest('a pull goes on when a render removes the touched row', async (page) => {
  await list(page);
  await pull(page, 80);
  await page.run(() => update({ prefix: 'fresh' }));
  await page.touchMove({ x: 100, y: 220 });
  await expectState(page, ['ready', 100, 'Release to refresh']);
  await page.touchEnd();
  await expectState(page, REFRESHING);
});

touchTest('a short list that fills its view is pulled by its blank part', async (page) => {
  await list(page, { count: 1, view: { contentStyle: 'display:grid;min-height:100%' } });
  await pull(page, 160, { from: { x: 100, y: 200 } });
  await expectState(page, ['ready', 80, 'Release to refresh']);
});

touchTest('the page itself is pulled only at its top', async (page) => {
  await list(page, { view: { style: 'overflow:visible' } });
  await pull(page, 100);
  await expectState(page, ['pulling', 50, 'Pull to refresh']);
  await page.touchEnd();
  await page.run(() => jump(600, document.documentElement));
  await pull(page, 200);
  assert.is(await page.run(() => store.distance.value), 0);
});

touchTest('a body that scrolls is the scroller, whatever the page around it does', async (page) => {
  await page.run(() => {
    mount(
      '<style>html { overflow: auto; padding: 50px 0 900px } body { height: 400px; overflow: auto }</style>',
    );
  });
  await list(page, { view: { style: 'overflow:visible' } });
  await page.run(() => jump(50, document.documentElement));
  await pull(page, 100);
  assert.is(await page.run(() => store.distance.value), 50);
  await page.touchEnd();
  await page.run(() => jump(600, document.body));
  await pull(page, 200);
  assert.is(await page.run(() => store.distance.value), 0);
});

touchTest('unmounting during a pull refreshes nothing and leaves nothing', async (page) => {
  await list(page);
  await pull(page, 200);
  assert.equal(await page.run(() => unmount() ?? leftovers()), []);
  await page.touchEnd();
  assert.equal(await page.run(() => calls), []);
});

test('refresh() runs one at a time, and every caller waits for its end', async (page) => {
  await list(page, { disabled: true });
  await page.run(() => {
    for (const _ of range(2)) store.refresh().then(() => calls.push('ended'));
  });
  await expectState(page, REFRESHING);
  assert.equal(await page.run(() => calls), ['refresh']);
  await page.run(() => finish());
  await expectState(page, IDLE);
  assert.equal(await page.run(() => [calls, store.refreshing.value]), [
    ['refresh', 'ended', 'ended'],
    false,
  ]);
  assert.equal(await page.run(() => idleWork()), []);
});

test('a handler that returns nothing, rejects or throws ends the spinner', async (page) => {
  await list(page);
  const seen = await page.run(async () => {
    const handlers = [
      () => {},
      () => Promise.reject(new Error('rejected')),
      () => {
        throw new Error('thrown');
      },
    ];
    const states = [];
    for (const onRefresh of handlers) {
      await update({ onRefresh });
      await store.refresh();
      await frames(2);
      states.push(state());
    }
    return states;
  });
  assert.equal(seen, [IDLE, IDLE, IDLE]);
  assert.match((await page.takeErrors()).join(), /rejected.*thrown/s);
});

test('the app can control refreshing', async (page) => {
  await list(page, { refreshing: true });
  await expectState(page, REFRESHING);
  await page.run(() => store.refresh());
  assert.equal(await page.run(() => calls), []);
  await page.run(() =>
    update({ refreshing: false, onRefresh: () => void update({ refreshing: true }) }),
  );
  await expectState(page, IDLE);
  await page.run(() => store.refresh().then(() => frames(3)));
  await expectState(page, REFRESHING);
});

test('the colour, the indicator and the words can be replaced', async (page) => {
  await list(page, {
    refreshing: true,
    color: 'rgb(255, 0, 0)',
    labels: { refreshing: '<b>Lädt' },
  });
  const seen = await page.run(async () => {
    const ring = getComputedStyle($('[aria-hidden] > div')).borderBottomColor;
    const standard = [ring, document.getAnimations().length, state()[2]];
    await update({ indicator: ({ distance }) => h('i', null, distance) });
    return [...standard, $('[aria-hidden] > i').textContent, document.getAnimations().length];
  });
  assert.equal(seen, ['rgb(255, 0, 0)', 1, '<b>Lädt', '64', 0]);
});

test('a refresh further down shows its spinner, and the row holds', async (page) => {
  await list(page);
  const seen = await page.run(async () => {
    if (!CSS.supports('overflow-anchor', 'auto')) core.createAnchor().ref(box);
    await jump(500);
    store.refresh();
    await frames(3);
    const spinner = topOf('[aria-hidden]');
    const during = [spinner > 0 && spinner < 64, topOf('#row10')];
    finish();
    await frames(3);
    return [...during, topOf('#row10')];
  });
  assert.equal(seen, [true, 0, 0]);
});

test.onlyIn(
  'chromium',
  'emulation needs CDP',
  'reduced motion stills the spinner',
  async (page) => {
    await page.emulate({ reducedMotion: true });
    await list(page, { refreshing: true });
    assert.equal(await page.run(() => [state(), document.getAnimations().length]), [REFRESHING, 0]);
  },
);

test('a refresh further down moves no row, with no scroll anchoring to help', async (page) => {
  await list(page, { view: { style: 'height:400px;width:300px;overflow-anchor:none' } });
  const seen = await page.run(async () => {
    await jump(600);
    store.refresh();
    await frames(3);
    const spinner = topOf('[aria-hidden]');
    return [topOf('#row12'), store.distance.value, spinner > 0 && spinner < 64];
  });
  assert.equal(seen, [0, 0, true]);
});

test.run();
