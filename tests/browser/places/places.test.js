import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import { idleWork } from '../follow/chat.rig.js';
import { timeByFrames } from '../shared/clock.rig.js';
import {
  add,
  answer,
  app,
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
} from './named-chat.rig.js';

const test = browserSuite('places');

/** As stored by the first release that had places. */
const STORED = {
  away: '{"row":"20","offset":-20}',
  atEnd: '{"row":"34","offset":0,"following":true}',
};

test.kernel('it opens at a row in the first frame, or else at the end, following', async (page) => {
  const seen = await page.run(async () => {
    const seen = [];
    for (const openAt of ['20', 0, '37', 'gone', undefined]) {
      await enter({ openAt });
      seen.push([$('#log').scrollTop, follows()]);
    }
    return seen;
  });
  assert.equal(seen, [
    [1000, false],
    [0, false],
    [1700, true],
    [1700, true],
    [1700, true],
  ]);
});

test.kernel(
  'it waits for rows behind a skeleton, or while hidden, and saves nothing meanwhile',
  async (page) => {
    const seen = await page.run(async () => {
      await enter({ openAt: '20', rows: undefined });
      await sleep(250);
      const saved = app.places.length;
      await update({ rows: items(40) });
      const late = [topFor(20), follows()];
      await enter({ openAt: 'gone', rows: undefined });
      await update({ rows: items(40) });
      const gone = [left(), follows()];
      await enter({ openAt: '20', style: 'display:none' });
      await update({ style: '' });
      return [saved, late, gone, topFor(20)];
    });
    assert.equal(seen, [0, [0, false], [0, true], 0]);
  },
);

test.kernel(
  'a row that was gone to holds while others grow, until the reader scrolls',
  async (page) => {
    const seen = await page.run(async () => {
      await enter();
      const arrived = await app.store.scrollToRow('20', { view: 0.5 });
      await painted(() => resize(19, 350));
      await painted(() => add(...items(3, 40)));
      return [arrived, topFor(20), follows()];
    });
    assert.equal(seen, [true, 125, false]);
    await page.wheel('#log', { y: 60 });
    await page.until(() => topFor(20) < 125);
    const tops = await page.run(async () => {
      await settle('#log');
      const before = topFor(20);
      await painted(() => resize(19, 400));
      return topFor(20) - before;
    });
    assert.is(tops, 50);
  },
);

test.kernel('scrollToRow says whether it arrived', async (page) => {
  const seen = await page.run(async () => {
    await enter({ style: 'scroll-padding-top:30px' });
    const { scrollToRow, scrollToEnd } = app.store;
    const seen = [[await scrollToRow('gone'), left()]];
    seen.push([await scrollToRow(10), topFor(10)], [await scrollToRow(38), left(), follows()]);
    const early = scrollToRow('-5');
    set({ rows: items(50, -10) });
    seen.push([await early, topFor(-5)]);
    await painted(scrollToEnd);
    await painted(() => add(...items(1, 40)));
    seen.push([left(), follows()]);
    const moving = scrollToRow(3, { behavior: 'smooth' });
    leave();
    return [...seen, await moving, await scrollToRow(3)];
  });
  assert.equal(seen, [
    [false, 0],
    [true, 30],
    [true, 0, true],
    [true, 30],
    [0, true],
    false,
    false,
  ]);
});

test.kernel('a smooth move passes other rows, and the wheel ends it', async (page) => {
  const seen = await page.run(async () => {
    timeByFrames();
    await enter();
    const offsets = new Set();
    $('#log').addEventListener('scroll', () => offsets.add($('#log').scrollTop));
    const arrived = await app.store.scrollToRow(5, { behavior: 'smooth' });
    const seen = [arrived, topFor(5), offsets.size > 5];
    // The row keeps running away, so the move is still on when the wheel turns.
    await update({ rows: items(60) });
    app.store
      .scrollToRow(30, { behavior: 'smooth' })
      .then((result) => Object.assign(app, { result: [result] }));
    const flee = (height) =>
      app.result || painted(() => resize(29, height)).then(() => flee(height + 50));
    flee(100);
    return seen;
  });
  assert.equal(seen, [true, 0, true]);
  await page.wheel('#log', { y: -60 });
  assert.equal(await page.until(() => app.result), [false]);
});

test('any text is a key', async (page) => {
  const tops = await page.run(async () => {
    const keys = ['a"],*,[x="', 'back\\slash', 'two\nlines', '', '1 a', '😀'];
    await enter({
      rows: [...items(3), ...keys.map((key) => ({ key, height: 50 })), ...items(20, 3)],
    });
    const tops = [];
    for (const key of keys) tops.push((await app.store.scrollToRow(key)) && topFor(key));
    return tops;
  });
  assert.equal(tops, [0, 0, 0, 0, 0, 0]);
});

test.kernel(
  'a place is saved at rest, as the stored format, and opens after history grew',
  async (page) => {
    await page.run(() => enter());
    assert.is(await page.until(() => JSON.stringify(app.places[0])), STORED.atEnd);
    await page.run(() => moveTo(1020));
    assert.is(await page.until(() => JSON.stringify(app.places[1])), STORED.away);
    const seen = await page.run(async ({ away, atEnd }) => {
      await enter({ openAt: JSON.parse(away), rows: items(50, -10) });
      const seen = [topFor(20), follows()];
      await enter({ openAt: JSON.parse(atEnd), rows: items(60) });
      return [...seen, left(), follows()];
    }, STORED);
    assert.equal(seen, [-20, false, 0, true]);
  },
);

for (const how of ['unmounting', 'pagehide'])
  test(`the last place is handed over on ${how}`, async (page) => {
    const place = await page.run(async (how) => {
      await enter();
      await moveTo(510);
      if (how === 'pagehide') dispatchEvent(new Event(how));
      else leave();
      return app.places.at(-1);
    }, how);
    assert.equal(place, { row: '10', offset: -10 });
  });

const layouts = {
  'a wrapper': { wrapper: '' },
  'a scaled scroller': { style: 'scale:0.5' },
  'a padded flex column': { style: 'display:flex;flex-direction:column;gap:7px;padding:9px' },
  'a reversed column': {
    style: 'display:flex;flex-direction:column-reverse',
    wrapper: 'flex:none',
  },
  'reversed rows': { style: 'display:flex;flex-direction:column-reverse' },
  'a list that follows its top': { edge: 'top' },
};

for (const [name, layout] of Object.entries(layouts))
  test(`a place survives in ${name}`, async (page) => {
    const [before, after] = await page.run(async (layout) => {
      await enter(layout);
      await moveTo(/reverse/.test(layout.style) ? -720 : 1020);
      const before = topFor(20);
      leave();
      await enter({ ...layout, openAt: app.places.at(-1), rows: items(60, -10) });
      return [before, topFor(20)];
    }, layout);
    assert.ok(Math.abs(after - before) <= 1, `${after}, not ${before}`);
  });

for (const mode of ['a key', 'a skeleton', 'rows that lag'])
  test.kernel(`switching conversations with ${mode} gives each its own place`, async (page) => {
    const seen = await page.run(async (mode) => {
      const from = { A: 0, B: 100, C: 200 };
      const saved = {
        A: { row: '5', offset: 0 },
        B: { row: '110', offset: -5 },
        C: { row: '220', offset: -20 },
      };
      const go = (name) =>
        update({
          key: mode === 'a key' ? name : undefined,
          openAt: saved[name],
          onPlace: (place) => Object.assign(saved, { [name]: place }),
          ...(mode !== 'rows that lag' && { rows: undefined }),
        });
      const arrive = (name) => update({ rows: items(40, from[name]) });
      await enter({ rows: undefined });
      await go('A');
      await arrive('A');
      await moveTo(360);
      await go('B');
      await go('C');
      await arrive('C');
      const tops = [topFor(220)];
      await go('A');
      await arrive('A');
      tops.push(topFor(7));
      leave();
      return [tops, saved];
    }, mode);
    assert.equal(seen, [
      [-20, -10],
      {
        A: { row: '7', offset: -10 },
        B: { row: '110', offset: -5 },
        C: { row: '220', offset: -20 },
      },
    ]);
  });

test('a place that comes back as openAt moves nothing', async (page) => {
  await page.run(() => enter().then(() => moveTo(500)));
  await page.until(() => app.places.at(-1)?.row === '10');
  const offset = await page.run(async () => {
    await moveTo(700);
    await update({ openAt: { ...app.places.at(-1) } });
    return $('#log').scrollTop;
  });
  assert.is(offset, 700);
});

test('a malformed place opens at the end, with a message', async (page) => {
  await page.open({ before: development });
  const bad = [
    {},
    { row: '20' },
    { row: '20', offset: '5' },
    { row: '20', offset: null },
    { row: {}, offset: 0 },
    [],
    true,
  ];
  const seen = await page.run(async (bad) => {
    const seen = [];
    for (const openAt of bad) seen.push(await enter({ openAt }).then(() => !left() && follows()));
    return seen;
  }, bad);
  assert.equal(
    seen,
    bad.map(() => true),
  );
  const messages = await page.takeMessages();
  assert.equal(
    messages.map((text) => text.includes('`openAt` must be')),
    seen,
  );
});

test('paging down loads one page a visit and never carries the reader along', async (page) => {
  await page.run(() => {
    app.pages = 0;
    const load = async () => {
      await sleep(0);
      set({ rows: items(40 + 20 * ++app.pages), disabled: app.pages < 2 });
      return app.pages < 2;
    };
    return enter({
      openAt: '10',
      disabled: true,
      after: h(scrollet.LoadMore, { load, margin: 0 }),
    });
  });
  for (const pages of [1, 2]) {
    const seen = await page.run(
      async (last) => {
        await moveTo(9999);
        const before = topFor(last);
        await settle('#log');
        return [app.pages, topFor(last) === before && before > 200, follows()];
      },
      19 + pages * 20,
    );
    assert.equal(seen, [pages, true, false]);
  }
  assert.equal(await page.run(() => moveTo(9999).then(() => [follows(), left()])), [true, 0]);
});

test('an empty last page leaves a reader at the end, following', async (page) => {
  const following = await page.run(async () => {
    await enter({ openAt: '10', disabled: true });
    await moveTo(9999);
    await update({ disabled: false });
    return follows();
  });
  assert.ok(following);
});

test('it does no work while idle at a row', async (page) => {
  await page.run(() => enter({ openAt: '20' }));
  await page.until(() => app.places[0]);
  assert.equal(await page.run(async () => [await idleWork(), app.places.length]), [0, 1]);
});

for (const [name, from] of Object.entries({ 'other keys': 100, 'the same keys': 0 }))
  test.kernel(
    `after a switch to a row that is gone, the reader can leave: ${name}`,
    async (page) => {
      const seen = await page.run(async (from) => {
        await enter({ openAt: '10' });
        await update({ rows: items(40, from), openAt: { row: '55', offset: 0 } });
        const opened = [left(), follows()];
        await moveTo(500);
        return [opened, [$('#log').scrollTop, follows()]];
      }, from);
      assert.equal(seen, [
        [0, true],
        [500, false],
      ]);
    },
  );

test.kernel('a held row lets following resume when the list shrinks to the view', async (page) => {
  const seen = await page.run(async () => {
    const rows = [...items(40), { key: 'a', height: 900 }];
    await enter({ rows, openAt: { row: 'a', offset: -200 } });
    return answer('a', [20, 100, 900], () => [left(), follows()]);
  });
  assert.equal(seen, [[0, true]]);
});

test.kernel('a row in the middle of the view keeps its top still as it grows', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    await app.store.scrollToRow('20', { view: 0.5 });
    return answer('20', [50, 650], () => topFor('20'));
  });
  assert.equal(seen, [125]);
});

test.kernel(
  'a hidden row is never the place, and hiding the held row moves nothing',
  async (page) => {
    const seen = await page.run(async () => {
      mount('<div style="height:100px"></div>');
      await enter({ openAt: '30' });
      rowFor('30').style.display = 'none';
      await frames(5);
      const held = $('#log').scrollTop;
      rowFor('30').style.display = '';
      rowFor('32').style.display = 'none';
      await moveTo(520);
      leave();
      return [held, app.places.at(-1)];
    });
    assert.ok(seen[0] >= 1450 && seen[0] <= 1500, `${seen[0]}`);
    assert.equal(seen[1], { row: '10', offset: -20 });
  },
);

for (const [meanwhile, top] of Object.entries({ nothing: -20, 'a scroll': 200, 'a jump': -200 }))
  test.kernel(
    `a place past the end is reached when a picture loads, after ${meanwhile}`,
    async (page) => {
      const seen = await page.run(async (meanwhile) => {
        await enter({ openAt: { row: '37', offset: -20 } });
        await frames(3);
        const first = left();
        if (meanwhile === 'a scroll') await moveTo(1650);
        if (meanwhile === 'a jump') app.store.scrollToEnd();
        await painted(() => resize(39, 400));
        return [first, topFor(37), follows()];
      }, meanwhile);
      assert.equal(seen, [0, top, meanwhile === 'a jump']);
    },
  );

test('a row of a list is opened at, also where a chat would open smoothly', async (page) => {
  const seen = await page.run(async () => {
    await enter({ virtual: true, rows: items(500), openAt: '200', initialBehavior: 'smooth' });
    return [topFor(200), follows()];
  });
  assert.equal(seen, [0, false]);
});

test('a hidden row in the middle does not spoil the place', async (page) => {
  const place = await page.run(async () => {
    await enter();
    for (const key of [8, 16, 20]) rowFor(key).hidden = true;
    await moveTo(1110);
    leave();
    return app.places.at(-1);
  });
  assert.equal(place, { row: '25', offset: -10 });
});

test('on the page, a row in a nested scroller is found, unless the page has its key', async (page) => {
  const seen = await page.run(async () => {
    const markup = (list) =>
      list.map(({ key }) => `<div data-row="${key}" style="height:50px"></div>`).join('');
    mount(
      `<nav style="position:fixed;width:90px;height:99px;overflow:auto">${markup(items(30))}</nav>`,
    );
    mount(`<main>${markup(items(40))}
      <div style="height:99px;overflow:auto">${markup(items(5, 100))}</div>
      <div style="height:2000px"></div></main>`);
    const store = core.createFollow({}, extras.places);
    store.ref(document.documentElement);
    return [await store.scrollToRow(100), scrollY, await store.scrollToRow(20), scrollY];
  });
  assert.equal(seen, [true, 2000, true, 1000]);
});

test('on the page, a place is saved whose rows all lie in a nested scroller', async (page) => {
  const place = await page.run(() => {
    const rows = items(60).map(({ key }) => `<div data-row="${key}" style="height:50px"></div>`);
    mount(`<main style="height:2990px;overflow:auto">${rows.join('')}</main>`);
    return new Promise((onPlace) => {
      const options = { onPlace, openAt: { row: 20, offset: -10 } };
      core.createFollow(options, extras.places).ref(document.documentElement);
      setTimeout(onPlace, 5000, 'none');
    });
  });
  assert.equal(place, { row: '20', offset: -10 });
});

test.run();
