import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { buildChat, follow, gap, rows } from '../follow/chat.rig.js';
import { everything } from './everything.rig.js';

const test = browserSuite('pool');

test('importing starts nothing, and more elements need no more observers', async (page) => {
  const [atStart, few, many, atEnd] = await page.run(async () => {
    const main = mount('<main></main>');
    const counts = [live().constructed];
    for (const copies of [5, 25, 0]) {
      render(
        Array.from({ length: copies }, () => h('div', null, everything(true))),
        main,
      );
      await frames(4);
      const { intersection, resize, mutation } = live();
      counts.push({ intersection, resize, mutation });
    }
    return counts;
  });
  assert.equal(atStart, { intersection: 0, resize: 0, mutation: 0 });
  assert.equal([few.resize, few.mutation], [1, 1]);
  assert.equal(many, few);
  assert.equal(atEnd, atStart);
});

test("a delivery's signal writes are batched", async (page) => {
  const counts = await page.run(async () => {
    const stores = Array.from({ length: 10 }, () => core.createInView());
    for (const store of stores) store.ref(mount('<p>Row</p>'));
    const counts = [];
    signals.effect(() => {
      counts.push(stores.filter(({ inView }) => inView.value).length);
    });
    await frames(4);
    return counts;
  });
  assert.equal(counts, [0, 10]);
});

/** Runs in the page: three of each store on shared observers, the first of which does `harm`. */
async function runBeside(harm) {
  const calls = [];
  const features = {
    inView: (call) => core.createInView({ onChange: call }),
    waypoint: (call) => core.createWaypoint({ onEnter: call }),
    dwell: (call) => core.createDwell({ onStart: call }),
    loadMore: (call) => core.createLoadMore({ load: () => call() ?? false }),
    reveal: (call) => core.createReveal({ onEnter: call }),
    scroll: (call) => core.createScroll({ onEndReached: call }),
  };
  for (const [name, create] of Object.entries(features)) {
    const elements = [0, 1].map(() => mount('<div style="height:20px;overflow:auto">Row</div>'));
    const first = create(() => {
      calls.push(`${name} first`);
      if (harm === 'throws') throw new Error(`${name} threw`);
      if (!calls.includes(harm + name)) {
        calls.push(harm + name);
        first.ref(harm === 'moves' ? elements[1] : null);
      }
    });
    first.ref(elements[0]);
    for (const [index, element] of elements.entries())
      create(() => void calls.push(`${name} ${index}`)).ref(element);
  }
  await frames(6);
  await sleep(20);
  return Object.keys(features).map((name) => [
    name,
    calls.includes(`${name} first`),
    ...[0, 1].map((index) => calls.filter((call) => call === `${name} ${index}`).length),
  ]);
}

for (const [harm, what] of Object.entries({
  throws: 'throws',
  stops: 'stops its own store',
  moves: 'moves its ref to another element',
})) {
  test(`a callback that ${what} harms no other subscriber`, async (page) => {
    for (const [name, ...calls] of await page.run(runBeside, harm))
      assert.equal([name, calls], [name, [true, 1, 1]]);
    // A loader's failure goes to its `error` signal instead.
    assert.is((await page.takeErrors()).length, harm === 'throws' ? 5 : 0);
  });
}

test('an effect that throws, or resizes what is observed, harms no other chat', async (page) => {
  const gaps = await page.run(async () => {
    const logs = [0, 1].map(() => buildChat({ count: 8 }).log);
    const stores = logs.map((log) => follow({}, log));
    await frames(2);
    for (const log of logs) log.scrollTop = 0;
    await frames(3);
    signals.effect(() => {
      if (!stores[0].following.value) return;
      logs[0].style.width = '300px';
      throw new Error('The effect threw');
    });
    // Growing by CSS reaches the pool as a resize, and with nothing to scroll following resumes.
    await painted(() => mount('<style>#log { height: 500px !important }</style>'));
    await frames(3);
    await painted(() => {
      for (const log of logs) log.append(...rows(10));
    });
    return { first: gap(logs[0]), second: gap(logs[1]) };
  });
  assertWithinPixel(gaps);
  await page.run(() => sleep(20));
  assert.match((await page.takeErrors()).join('|'), /^[^|]*The effect threw[^|]*$/);
});

test('unmounting from inside a callback frees everything and calls nothing more', async (page) => {
  const seen = await page.run(async () => {
    const main = mount('<main></main>');
    let calls = 0;
    const onChange = () => {
      calls++;
      render(null, main);
    };
    render(
      [0, 1, 2].map(() => h(scrollet.InView, { onChange }, 'Row')),
      main,
    );
    await frames(4);
    return [calls, live().intersection];
  });
  assert.equal(seen, [1, 0]);
});

test('mergeRefs shares an element among stores, objects and refs with a cleanup', async (page) => {
  const seen = await page.run(async () => {
    const log = [];
    const object = { current: null };
    const view = core.createInView();
    const ref = core.mergeRefs(view.ref, object, undefined, (element) => {
      log.push(element?.id);
      return () => log.push('cleanup');
    });
    ref(mount('<p id="row">Row</p>'));
    await frames(4);
    log.push(view.inView.value, object.current.id);
    ref(null);
    return [...log, object.current, live().intersection];
  });
  assert.equal(seen, ['row', true, 'row', 'cleanup', null, 0]);
});

test.run();
