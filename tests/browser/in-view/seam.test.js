import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { withoutScrollMargin } from '../../support/snippets.js';
import { addRows, feed, quiet, requests, state } from '../load-more/feed.rig.js';
import { opaqueOnly, ordersOf, overriding, spy, startKernel, wrapping } from './seam.rig.js';
import { box, column, holdClock, jump, pass, rest, scroller, show, taken } from './view.rig.js';

// Set on the page's window.
const { store } = globalThis;

const test = browserSuite('the seam of in view, dwell and load more');

for (const [name, given] of Object.entries({
  createInView: '10 0.25',
  createDwell: '0 0.25',
  createLoadMore: '10 undefined',
})) {
  test.kernel(`observe is given the view, reports, and is stopped: ${name}`, async (page) => {
    const seen = await page.run(async (name) => {
      mount(scroller(column(600)));
      const options = { root: $('#scroller'), margin: 10, threshold: 0.25 };
      // Named twice, it still wraps once.
      const { store, answered } = startKernel(name, $('#target'), options, [spy, spy]);
      const seen = [await taken(), answered(), await jump('#scroller', 500), answered()];
      store.ref(null);
      return [seen[0], seen[1], [...seen[2], ...(await taken())], seen[3], live().intersection];
    }, name);
    assert.equal(seen, [
      [`observe target scroller ${given}`, 'false target'],
      false,
      ['true target', 'stop'],
      true,
      0,
    ]);
  });

  test.kernel(`the manual's extra counts nothing transparent: ${name}`, async (page) => {
    const seen = await page.run(async (name) => {
      const started = ['opacity:0', ''].map((style, id) =>
        startKernel(name, mount(box(50, id, style)), {}, [opaqueOnly]),
      );
      await rest();
      return started.map(({ answered }) => answered());
    }, name);
    assert.equal(seen, [false, true]);
  });

  test.kernel(`extend runs once with the options, and adds to the store: ${name}`, async (page) => {
    const seen = await page.run((name) => {
      let runs = 0;
      const extra = { options: ['word'], extend: (_, { word }) => ({ said: `${word} ${++runs}` }) };
      const { store } = startKernel(name, mount(box()), { word: 'hello' }, [extra, spy, extra]);
      store.ref(mount(box()));
      return [store.said, runs];
    }, name);
    assert.equal(seen, ['hello 1', 1]);
  });

  test.kernel(`two extras that each refuse do so in either order: ${name}`, async (page) => {
    const seen = await page.run(async (name) => {
      const notAds = wrapping(
        (observe) =>
          (element, report, ...view) =>
            observe(
              element,
              (shows, entry) => report(shows && element.id !== 'ad', entry),
              ...view,
            ),
      );
      const elements = [box(50, 'clear', 'opacity:0'), box(50, 'ad'), box()].map(mount);
      const started = ordersOf([opaqueOnly, notAds, opaqueOnly]).map((list) =>
        elements.map((element) => startKernel(name, element, {}, list)),
      );
      await rest();
      return [...new Set(started.map((each) => each.map(({ answered }) => answered()).join()))];
    }, name);
    assert.equal(seen, ['false,false,true']);
  });
}

for (const [name, builtIn] of Object.entries({
  createInView: ['reachAnywhere', 'tallElements', 'enterDelay'],
  createLoadMore: ['reachAnywhere', 'wideRows', 'eitherEnd'],
})) {
  test.kernel(`an own margin reaches a nested scroller in any order: ${name}`, async (page) => {
    await page.open({ before: withoutScrollMargin });
    const seen = await page.run(
      async (name, builtIn) => {
        mount(scroller(column(400)));
        const list = [...builtIn.map((each) => extras[each]), overriding({ margin: 200 })];
        const started = ordersOf(list).map((order) =>
          startKernel(name, $('#target'), { margin: 0 }, order),
        );
        await rest();
        return started.map(({ answered }) => answered());
      },
      name,
      builtIn,
    );
    assert.equal(seen, Array(24).fill(true));
  });

  test.kernel(`an own extra sees only the kernel's element in any order: ${name}`, async (page) => {
    await page.open({ before: withoutScrollMargin });
    const seen = await page.run(
      async (name, builtIn) => {
        mount(scroller(column(900)));
        for (const order of ordersOf([...builtIn.map((each) => extras[each]), spy]))
          startKernel(name, $('#target'), { margin: 200 }, order);
        return [...new Set(await taken())];
      },
      name,
      builtIn,
    );
    assert.equal(seen, ['observe target undefined 200 undefined', 'false target']);
  });
}

for (const name of ['createInView', 'createDwell'])
  test.kernel(`an own threshold suits a tall element in either order: ${name}`, async (page) => {
    const seen = await page.run(async (name) => {
      mount(box(2400));
      const started = ordersOf([extras.tallElements, overriding({ threshold: 0.7 })]).map((list) =>
        startKernel(name, $('#target'), {}, list),
      );
      await rest();
      return started.map(({ answered }) => answered());
    }, name);
    assert.equal(seen, [true, true]);
  });

test.kernel('the delay counts from what an own extra reports, in either order', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    const reports = [];
    const byHand = wrapping(() => (_, report) => {
      reports.push(report);
      return () => {};
    });
    const started = ordersOf([extras.enterDelay, byHand]).map((list) =>
      startKernel('createInView', mount(box()), { delay: 500 }, list),
    );
    const read = () => started.map(({ answered }) => answered());
    await pass(1000);
    for (const report of reports) report(true, {});
    await pass(499);
    const early = read();
    await pass(1);
    return [early, read()];
  });
  assert.equal(seen, [
    [false, false],
    [true, true],
  ]);
});

test.kernel('a report made at once uses `once` up, and the observation stops', async (page) => {
  const seen = await page.run(async () => {
    mount(column(2000));
    const atOnce = wrapping((observe) => (element, report, ...view) => {
      report(true, { target: element });
      return observe(element, report, ...view);
    });
    const { answered } = startKernel('createInView', $('#target'), { once: true }, [atOnce]);
    await rest();
    return [answered(), live().intersection];
  });
  assert.equal(seen, [true, 0]);
});

for (const order of ordersOf(['eitherEnd', 'wideRows', 'own']))
  test.mini(`a sentinel above wide rows loads once for each visit: ${order}`, async (page) => {
    const seen = await page.run(async (order) => {
      mount('<style>#feed .row { width: 3000px }</style>');
      feed({ atTop: true, rows: 20, disabled: true });
      $('#feed').prepend(document.createElement('div'));
      const load = () => requests.push(addRows(4, 'prepend'));
      const list = order.map((name) => extras[name] ?? overriding({ margin: 10 }));
      window.store = core.createLoadMore({ load }, ...list);
      store.ref($('#sentinel'));
      const first = await quiet();
      await jump('#feed', 100);
      await jump('#feed', 0);
      return [first, await quiet(), state().error];
    }, order);
    assert.equal(seen, [1, 2, null]);
  });

for (const name of ['InView', 'Dwell', 'LoadMore'])
  test.kernel(`a component gives an own extra its newest options: ${name}`, async (page) => {
    const seen = await page.run(async (name) => {
      let read;
      const extra = {
        options: ['word'],
        extend(_, options) {
          read = () => options.word;
        },
      };
      const props = {
        id: 'a',
        extras: [extra],
        disabled: true,
        ...(name === 'LoadMore' && { load() {} }),
      };
      for (const word of ['old', 'new']) await show(h(scrollet[name], { ...props, word }));
      return [read(), $('#a').hasAttribute('word')];
    }, name);
    assert.equal(seen, ['new', false]);
  });

test.run();
