import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { withoutScrollMargin } from '../../support/snippets.js';
import {
  box,
  column,
  holdClock,
  jump,
  log,
  pass,
  rest,
  scroller,
  show,
  taken,
  watchInView,
} from './view.rig.js';

const test = browserSuite('extras of in view and dwell');

test.mini('the kernel reaches into a nested scroller where scrollMargin exists', async (page) => {
  const seen = await page.run(async () => {
    mount(scroller(column(600)));
    watchInView({ margin: 200 });
    return [await jump('#scroller', 90), await jump('#scroller', 110)];
  });
  assert.equal(seen, [[], [true]]);
});

test.mini('reachAnywhere does so where it does not', async (page) => {
  await page.open({ before: withoutScrollMargin });
  const seen = await page.run(async () => {
    mount(scroller(column(400)));
    const stores = [[], [extras.reachAnywhere]].map((list) =>
      core.createInView({ margin: 200 }, ...list),
    );
    for (const store of stores) store.ref($('#target'));
    await rest();
    return stores.map((store) => store.inView.value);
  });
  assert.equal(seen, [false, true]);
});

for (const [create, signal] of [
  ['createInView', 'inView'],
  ['createDwell', 'seen'],
])
  test.mini(`tallElements counts what fills the view: ${create}`, async (page) => {
    const seen = await page.run(
      async (create, signal) => {
        mount(box(2400));
        const stores = [[], [extras.tallElements]].map((list) =>
          core[create]({ threshold: 0.7, delay: 0 }, ...list),
        );
        for (const store of stores) store.ref($('#target'));
        await rest();
        return stores.map((store) => store[signal].value);
      },
      create,
      signal,
    );
    assert.equal(seen, [false, true]);
  });

const [A, B, C] = ['enterDelay', 'reachAnywhere', 'tallElements'];
for (const list of [[A], [A, B, C], [A, C, B], [B, A, C], [B, C, A], [C, A, B], [C, B, A, C]])
  test.mini(`the delay counts once, from the threshold: ${list}`, async (page) => {
    const seen = await page.run(async (list) => {
      holdClock();
      mount(scroller(column(600, 100)));
      const options = {
        delay: 500,
        threshold: 0.5,
        margin: '1px',
        onChange: (shows) => log.push(shows),
      };
      core.createInView(options, ...list.map((name) => extras[name])).ref($('#target'));
      return [
        [
          await jump('#scroller', 320),
          await pass(400),
          await jump('#scroller', 380),
          await pass(499),
        ].flat(),
        await pass(1),
      ];
    }, list);
    assert.equal(seen, [[], [true]]);
  });

test.kernel('an empty list of thresholds means any pixel', async (page) => {
  const seen = await page.run(async () => {
    mount(column(700));
    watchInView({ threshold: [] });
    return [await taken(), await jump(null, 110)];
  });
  assert.equal(seen, [[], [true]]);
});

test.kernel('the html element as root means the page', async (page) => {
  const seen = await page.run(async () => {
    mount(column(900));
    watchInView({ root: document.documentElement });
    return [await taken(), await jump(null, 400)];
  });
  assert.equal(seen, [[], [true]]);
});

test.mini('a component keeps the options of its extras from its element', async (page) => {
  const names = await page.run(async () => {
    await show(h(scrollet.InView, { id: 'a', extras: [extras.enterDelay], delay: 1e7 }, 'Text'));
    return $('#a').getAttributeNames();
  });
  assert.equal(names, ['id']);
});

test.run();
