import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { worst } from '../follow/chat.rig.js';
import {
  add,
  answer,
  app,
  ask,
  enter,
  follows,
  items,
  leave,
  left,
  moveTo,
  resize,
  rowFor,
  set,
  topFor,
  update,
} from '../places/named-chat.rig.js';
import { near } from './near.js';

// Set on the page's window.
const { uneven } = globalThis;

const test = browserSuite('a virtual list under Follow');

const start = (page, props) =>
  page.run((props) => {
    window.uneven = (count, from) =>
      items(count, from).map(({ key }) => ({ key, height: 30 + ((Math.abs(key) * 37) % 91) }));
    return enter({ virtual: true, rows: uneven(100_000, 0), ...props });
  }, props);

test.kernel('it opens at its end in the first paint, and stays pinned', async (page) => {
  const seen = await start(page).then(() =>
    page.run(async () => {
      const overhang = () => {
        const { key, height } = app.props.rows.at(-1);
        return topFor(key) + height - 300;
      };
      const opened = await enter(app.props).then(overhang);
      const burst = await worst(overhang, () => add(...uneven(50, app.props.rows.length)), 6);
      const stream = await worst(overhang, (turn) => resize(100_299, 130 + turn * 20), 8);
      return [opened, burst, stream, follows(), document.querySelectorAll('[data-row]').length];
    }),
  );
  for (const distance of seen.slice(0, 3)) near(distance, 0);
  assert.ok(seen[3] && seen[4] < 80, `${seen}`);
});

test.kernel('the wheel releases, and history and news leave the row where it is', async (page) => {
  await start(page);
  await page.wheel('#log', { y: -200 });
  await page.until(() => !follows());
  const [moved, following] = await page.run(async () => {
    await settle('#log');
    const before = topFor(99_995);
    await update({ rows: uneven(100_060, -50) });
    await frames(2);
    return [topFor(99_995) - before, follows()];
  });
  near(moved, 0);
  assert.is(following, false);
  await page.click('button');
  await page.until(() => follows() && rowFor(100_009) && left() <= 1);
});

test.kernel(
  'with no extra, scrolling and scrollToIndex leave the end and are exact',
  async (page) => {
    await start(page);
    const seen = await page.run(async () => {
      await enter({ ...app.props, extras: [], onPlace: undefined });
      const opened = left();
      await painted(() => add(...uneven(50, 100_000)));
      const tops = [opened, left()];
      await painted(() => app.list.scrollToIndex(31_234));
      tops.push(topFor(31_234), await frames(3).then(() => topFor(31_234)));
      for (let step = 0; step < 30; step++) {
        const { key } = app.props.rows[app.list.range.value[0]];
        const before = topFor(key);
        $('#log').scrollBy(0, -60);
        if (step % 3) await painted();
        else await painted(() => add(...uneven(1, app.props.rows.length)));
        tops.push(topFor(key) - before - 60);
      }
      const away = !follows();
      await painted(() => app.store.scrollToEnd());
      return { tops: [...tops, left()], away };
    });
    for (const [index, top] of seen.tops.entries()) near(top, 0, `step ${index}:`);
    assert.ok(seen.away);
  },
);

test.kernel("it follows on the page, by a plain hook's ref", async (page) => {
  const overhangs = await page.run(async () => {
    const rows = signals.signal(items(5000, 0, 70));
    function App() {
      const { ref } = scrollet.useFollow();
      hooks.useLayoutEffect(() => ref(document.documentElement), []);
      return h(scrollet.VirtualList, { items: rows }, ({ height }) =>
        h('div', { style: `height:${height}px` }),
      );
    }
    const overhang = () =>
      rowFor(rows.value.length - 1)?.getBoundingClientRect().bottom - innerHeight;
    await painted(() => render(h(App), mount('<div></div>')));
    const more = () => {
      rows.value = items(rows.value.length + 30, 0, 70);
    };
    return [overhang(), await worst(overhang, more, 5)];
  });
  for (const overhang of overhangs) near(overhang, 0);
});

test('unread counts new items, not rows that mount or history', async (page) => {
  await start(page);
  const counts = await page.run(async () => {
    const counts = [];
    for (const act of [
      () => moveTo(100_000),
      () => painted(() => add(...uneven(3, 100_000))),
      () => moveTo(200_000),
      () => update({ rows: uneven(100_023, -20) }),
      () => painted(() => add(...uneven(1, 100_003))),
      () => painted(() => app.store.scrollToEnd()),
    ]) {
      await act();
      counts.push(app.store.unread.value);
    }
    return counts;
  });
  assert.equal(counts, [0, 3, 3, 3, 4, 0]);
});

test.kernel('openAt and scrollToRow reach rows that are not mounted', async (page) => {
  await start(page);
  const seen = await page.run(async () => {
    await enter({ ...app.props, openAt: { row: '31234', offset: -20 } });
    const tops = [topFor(31_234), await frames(4).then(() => topFor(31_234))];
    const results = [];
    for (const [key, behavior] of [[70_000], [12, 'smooth'], [0]]) {
      results.push(await app.store.scrollToRow(key, { behavior }));
      tops.push(await frames(3).then(() => topFor(key)));
    }
    results.push(await app.store.scrollToRow('gone'));
    await app.store.scrollToRow(500);
    await moveTo($('#log').scrollTop + 10);
    leave();
    return { tops, results, place: app.places.at(-1) };
  });
  for (const [index, top] of seen.tops.entries()) near(top, index < 2 ? -20 : 0, `step ${index}:`);
  assert.equal(
    [seen.results, seen.place],
    [[true, true, true, false], { row: '500', offset: -10 }],
  );
});

test('a row that is gone or near the end opens at the end', async (page) => {
  await start(page);
  for (const openAt of ['gone', '99999'])
    assert.ok(
      await page.run(
        (openAt) =>
          enter({ ...app.props, openAt }).then(() => left() <= 1 && follows() && !!rowFor(99_999)),
        openAt,
      ),
      openAt,
    );
});

test('history from a LoadMore above takes one request and holds the row', async (page) => {
  const seen = await page.run(async () => {
    let pages = 0;
    let arrive;
    const load = () =>
      new Promise((resolve) => {
        pages++;
        arrive = resolve;
      });
    await enter({ virtual: true, rows: items(500, 0, 70), before: h(scrollet.LoadMore, { load }) });
    await moveTo(0);
    while (!arrive) await frame();
    const before = topFor(0);
    await painted(() => arrive(set({ rows: items(550, -50, 70) })));
    const moved = topFor(0) - before;
    await frames(8);
    return [moved, topFor(0) - before, pages];
  });
  near(seen[0], 0);
  near(seen[1], 0);
  assert.is(seen[2], 1);
});

test('unread follows the items through ordinary edits', async (page) => {
  const seen = await page.run(async () => {
    const typing = { key: 'typing', height: 50 };
    const edits = [
      (rows) => [...rows.slice(0, -1), { key: 'real id', height: 50 }],
      (rows) => [...rows, typing],
      (rows) => [...rows.slice(0, -1), ...items(3, 500), typing],
      (rows) => rows.slice(0, -1),
      (rows) => [...items(20, 600), ...rows],
      (rows) => rows.slice(0, -5),
    ];
    await enter({ virtual: true, rows: items(200) });
    await moveTo(2000);
    const seen = [];
    for (const edit of edits) {
      await update({ rows: edit(app.props.rows) });
      await frames(2);
      seen.push(app.store.unread.value);
    }
    return seen;
  });
  assert.equal(seen, [0, 1, 4, 3, 3, 0]);
});

test('it follows the top, and holds and counts for a reader who has left it', async (page) => {
  const seen = await page.run(async () => {
    await enter({ virtual: true, edge: 'top', rows: items(300) });
    await frames(2);
    await update({ rows: [...items(3, 500), ...app.props.rows] });
    const first = topFor(500);
    await frames(2);
    const following = follows();
    await moveTo(150);
    await update({ rows: [...items(2, 600), ...app.props.rows] });
    await frames(2);
    return [first, following, topFor(0), app.store.unread.value];
  });
  assert.equal(seen, [0, true, 0, 2]);
});

test.kernel('scrollToIndex wins over following the items that came with it', async (page) => {
  const seen = await page.run(async () => {
    await enter({ virtual: true, rows: items(1000) });
    await frames(3);
    await painted(() => {
      // As after setting state, the render comes once the handler has ended.
      queueMicrotask(() => add(...items(100, 1000)));
      app.list.scrollToIndex(1000);
    });
    await frames(4);
    return [topFor(1000), follows()];
  });
  assert.equal(seen, [0, false]);
});

test.kernel('scrollToEnd reaches the end of an answer that grew while unmounted', async (page) => {
  const seen = await page.run(async () => {
    await enter({ virtual: true, rows: items(300) });
    await ask('q');
    await answer('a', [20], () => 0);
    await moveTo(10);
    await answer('a', [900], () => 0);
    await frames(3);
    await painted(() => app.store.scrollToEnd());
    await frames(4);
    return [left(), follows()];
  });
  assert.equal(seen, [0, true]);
});

test.kernel("a script's scroll to the first of many new rows lands", async (page) => {
  const seen = await page.run(async () => {
    await enter({ virtual: true, rows: items(300) });
    await frames(3);
    await painted(() => {
      add(...items(40, 300));
      $('#log').scrollTop += 300;
    });
    await frames(4);
    return [topFor(300), follows()];
  });
  assert.equal(seen, [0, false]);
});

for (const from of ['scrollet/mini/core', '/dist/mini/core.js'])
  test(`history that comes with many new rows keeps ${from} following`, async (page) => {
    const seen = await page.run(async (from) => {
      // A path in `dist` is a second copy of the library, as an embed is.
      const store = (await import(from)).createFollow();
      const log = mount('<div id="log" style="height:300px;overflow:auto"></div>');
      const row = () => h('div', { style: 'height:50px' });
      const show = (items) =>
        render(h(scrollet.VirtualList, { items, getKey: ({ key }) => key }, row), log);
      await painted(() => show(items(300)));
      store.ref(log);
      await frames(4);
      await painted(() => show(items(360, -20)));
      await frames(4);
      return [left(), store.following.value];
    }, from);
    assert.equal(seen, [0, true]);
  });

test.run();
