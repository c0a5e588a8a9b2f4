import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { idleWork, leftovers, listenersOf, workFromNow } from '../shared/work.rig.js';
import { calls, jump, noting, scroller, values } from './scroller.rig.js';

// Set on the page's window.
const { box, midway, store } = globalThis;

const test = browserSuite('scroll signals');

for (const layout of ['down', 'page']) {
  test(`the signals follow the wheel: ${layout}`, async (page) => {
    const read = () => values('y', 'direction', 'atStart', 'atEnd', 'reachedEnd').join();
    await page.run((layout) => scroller({ layout }), layout);
    assert.is(await page.run(read), '0,,true,false,false');
    await page.wheel('#box', { y: 100 });
    await page.until(() => store.y.value > 99 && !store.scrolling.value);
    const [offset, span, progress] = await page.run(() => [
      box.scrollTop,
      box.scrollHeight - box.clientHeight,
      store.progress.value,
    ]);
    assert.is(await page.run(read), `${offset},down,false,false,false`);
    assert.is(progress, offset / span);
    await page.run(() => jump(9999));
    assert.is(await page.run(read), `${span},down,false,true,true`);
    await page.run(() => jump(0));
    assert.is(await page.run(read), '0,up,true,false,true');
  });
}

test('both ends are right in every direction of flow, at any zoom', async (page) => {
  const flows = {
    down: 'down',
    reversed: 'up',
    across: 'right',
    rtl: 'left',
    'row-reverse': 'left',
  };
  for (const [layout, direction] of Object.entries(flows)) {
    for (const zoom of [1, 0.67, 0.85, 1.1, 1.25]) {
      const seen = await page.run(
        async (layout, zoom, direction) => {
          document.documentElement.style.zoom = zoom;
          await scroller({ layout, size: 33.3, style: 'height:300.4px;width:300.4px' });
          const read = () => values('atStart', 'atEnd', 'progress');
          const move = async (by) => {
            const signed = /up|left/.test(direction) ? -by : by;
            box.scrollBy(/up|down/.test(direction) ? { top: signed } : { left: signed });
            await frames(2);
          };
          const start = read();
          await move(9999);
          const end = [...read(), store.direction.value, store.x.value + store.y.value > 1000];
          await move(-5);
          const near = store.atEnd.value;
          store.ref(null);
          box.remove();
          return { start, end, near };
        },
        layout,
        zoom,
        direction,
      );
      const expected = { start: [true, false, 0], end: [false, true, 1, direction, true] };
      assert.equal(seen, { ...expected, near: false }, `${layout} at ${zoom}`);
    }
  }
});

test('a right-to-left page counts from its right', async (page) => {
  const seen = await page.run(async () => {
    document.body.dir = 'rtl';
    await scroller({ layout: 'page', horizontal: true, rows: 1, size: 2000 });
    scrollTo(-200, 0);
    await frames(3);
    return values('x', 'direction', 'atStart');
  });
  assert.equal(seen, [200, 'left', false]);
});

test('short content is at its end, and resizes count with no scroll', async (page) => {
  const read = () => values('atStart', 'atEnd', 'progress', 'scrolling');
  await page.run(() => scroller({ rows: 2 }));
  assert.equal(await page.run(read), [true, true, 1, false]);
  // A style sheet changes no node inside the scroller.
  await page.run(() => void mount('<style>#row1 { padding-bottom: 400px }</style>'));
  await page.until(() => !store.atEnd.value);
  assert.equal(await page.run(read), [true, false, 0, false]);
  await page.run(() => void mount('<style>#box { min-height: 550px }</style>'));
  await page.until(() => store.atEnd.value);
  await page.run(() => box.insertAdjacentHTML('beforeend', '<p style="height:200px"></p>'));
  await page.until(() => !store.atEnd.value);
});

test('the page follows a resized window', async (page) => {
  await page.run(() => scroller({ layout: 'page', rows: 10 }));
  assert.is(await page.run(() => store.atEnd.value), true);
  await page.resize(800, 400);
  await page.until(() => !store.atEnd.value);
});

test('a hidden scroller has not been read to its end', async (page) => {
  await page.run(() => scroller({ style: 'display:none' }));
  assert.equal(await page.run(() => values('atEnd', 'reachedEnd')), [false, false]);
  await page.run(() => {
    box.style.cssText = 'height:3000px;overflow:auto';
  });
  await page.until(() => store.reachedEnd.value);
});

test('a scroller that starts part of the way down has no direction yet', async (page) => {
  const seen = await page.run(async () => {
    await scroller();
    await jump(500);
    const late = core.createScroll();
    late.ref(box);
    await frames(3);
    return [late.y.value, late.direction.value ?? 'none'];
  });
  assert.equal(seen, [500, 'none']);
});

test('each end is reported once per approach, within the tolerance', async (page) => {
  const seen = await page.run(async () => {
    await scroller({ tolerance: 50, ...noting('onStartReached', 'onEndReached') });
    const counts = [];
    for (const top of [40, 1640, 1660, 1700, 1680, 900, 1700, 45, 0]) {
      await jump(top);
      counts.push(calls.length);
    }
    return { counts, calls };
  });
  assert.equal(seen.counts, [0, 0, 1, 1, 1, 1, 2, 3, 3]);
  assert.equal(seen.calls, ['onEndReached', 'onEndReached', 'onStartReached']);
});

test('every start has one end, also when the store is stopped midway', async (page) => {
  await page.run(() => scroller(noting('onScrollStart', 'onScrollEnd')));
  await page.wheel('#box', { y: 100 });
  await page.until(() => calls.length > 1);
  await page.press('Tab');
  await page.press('End');
  await page.until(() => store.atEnd.value && !store.scrolling.value);
  const seen = await page.run(async () => {
    box.addEventListener('scroll', () => {
      window.midway = store.scrolling.value;
      store.ref(null);
    });
    await jump(0);
    return [midway, await leftovers(), calls.join('')];
  });
  assert.equal(seen.slice(0, 2), [true, []]);
  assert.match(seen[2], /^(onScrollStartonScrollEnd){3,}$/);
});

test('onScroll comes once a frame, and a callback that throws stops no other', async (page) => {
  const seen = await page.run(async () => {
    await scroller({
      onScrollStart() {
        throw new Error('start failed');
      },
      onScroll: ({ y }) => calls.push(y.value),
    });
    for (const top of [10, 20, 30]) box.scrollTop = top;
    await settle(box);
    return calls;
  });
  assert.equal(seen, [30]);
  assert.match((await page.takeErrors()).join(), 'start failed');
});

test('stores share one passive listener, rest when idle and leave nothing', async (page) => {
  const seen = await page.run(async () => {
    await scroller({ keepPosition: true });
    const second = core.createScroll();
    second.ref(box);
    await jump(100);
    const running = { listeners: listenersOf('scroll'), idle: await idleWork() };
    const trip = store.scrollTo(900, { duration: 60_000 });
    const busy = (await workFromNow()).includes('requestAnimationFrame');
    store.ref(null);
    second.ref(null);
    return { ...running, busy, arrived: await trip, left: await leftovers() };
  });
  assert.equal(seen, {
    listeners: [{ passive: true }],
    idle: [],
    busy: true,
    arrived: false,
    left: [],
  });
});

test('reachedEnd starts afresh on another scroller', async (page) => {
  const seen = await page.run(async () => {
    await scroller();
    await jump(9999);
    const first = store.reachedEnd.value;
    store.ref(mount('<div style="height:50px;overflow:auto"><p style="height:500px"></p></div>'));
    await frames(3);
    return [first, store.reachedEnd.value];
  });
  assert.equal(seen, [true, false]);
});

test.run();
