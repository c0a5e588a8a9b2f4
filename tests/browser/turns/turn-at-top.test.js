import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { idleWork } from '../follow/chat.rig.js';
import {
  add,
  answer,
  app,
  ask,
  enter,
  follows,
  items,
  left,
  moveTo,
  rowFor,
  set,
  topFor,
  update,
} from '../places/named-chat.rig.js';

const test = browserSuite('a question at the top');

const GROWTH = [20, 100, 200, 240, 300, 700, 2000];

const layouts = {
  'direct rows': {},
  'a wrapper': { wrapper: '' },
  'a wrapper with no box': { wrapper: 'display:contents' },
  'a padded flex column': { style: 'display:flex;flex-direction:column;gap:1px;padding:0 0 4px' },
  'a chat shorter than its view': { count: 2 },
  'a wrapper as tall as the view': { wrapper: 'height:100%' },
  'a column in a flex row': { style: 'display:flex', wrapper: 'flex:1' },
  'a grid in the scroller': { wrapper: 'display:grid;gap:1px' },
  'a virtual list': { virtual: true, count: 5000 },
};

for (const [name, layout] of Object.entries(layouts))
  test.kernel(
    `it holds while the answer streams, and the button comes when that passes: ${name}`,
    async (page) => {
      const seen = await page.run(
        async ({ count = 40, ...layout }, heights) => {
          await enter({ ...layout, rows: items(count) });
          await ask('q');
          const first = topFor('q');
          return [first, await answer('a', heights, () => [topFor('q'), !!$('button')])];
        },
        layout,
        GROWTH,
      );
      assert.equal(seen, [
        0,
        [
          [0, false],
          [0, true],
        ],
      ]);
    },
  );

test.kernel('with afterTurn follow, following takes over there', async (page) => {
  const seen = await page.run(async (heights) => {
    await enter({ afterTurn: 'follow', peek: 10 });
    await ask('q');
    return answer('a', heights, () => [topFor('q'), left(), follows()]);
  }, GROWTH);
  assert.equal(
    seen,
    [10, -50, -450, -1750].map((top) => [top, 0, true]),
  );
});

test.kernel('a short answer moves nothing, and the next question moves once', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    await ask('q');
    const tops = await answer('a', [50, 150, 150], () => topFor('q'));
    const work = await frames(3).then(idleWork);
    await painted(() => app.store.startTurn('r'));
    tops.push(topFor('q'));
    await painted(() => add({ key: 'r', height: 50 }));
    return [tops, work, topFor('r'), await frames(3).then(() => topFor('r'))];
  });
  assert.equal(seen, [[0, 0], 0, 0, 0]);
});

test.kernel(
  'a reader who scrolls up holds, and the space still shrinks to nothing',
  async (page) => {
    await page.run(() => enter().then(() => ask('q')));
    await page.wheel('#log', { y: -30 });
    await page.until(() => topFor('q') > 0);
    const seen = await page.run(async () => {
      await settle('#log');
      const top = topFor('q');
      const space = () => $('#log').scrollHeight - 2050 - rowFor('a').offsetHeight;
      return answer('a', [50, 150, 250, 400], () => [topFor('q') - top, space()]);
    });
    assert.equal(seen, [
      [0, 200],
      [0, 100],
      [0, 0],
    ]);
  },
);

test.kernel(
  'endTurn takes the space away, and drops a turn that waits for its row',
  async (page) => {
    const seen = await page.run(async () => {
      const seen = [];
      const note = (key) => seen.push([topFor(key), left(), follows()]);
      await enter();
      await ask('q');
      await painted(() => app.store.endTurn());
      note('q');
      await answer('a', [100, 400], () => {});
      note('a');
      await painted(() => {
        app.store.startTurn('r');
        app.store.endTurn();
      });
      await painted(() => add({ key: 'r', height: 50 }));
      note('r');
      return seen;
    });
    assert.equal(seen, [
      [250, 0, true],
      [-100, 0, true],
      [250, 0, true],
    ]);
  },
);

test('endTurn leaves a reader who is away where they are', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    await ask('q');
    await moveTo(500);
    await painted(() => app.store.endTurn());
    return [$('#log').scrollTop, $('#log').scrollHeight, follows()];
  });
  assert.equal(seen, [500, 2050, false]);
});

test('of a tall question only the end shows', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    await ask('q', 900);
    return answer('a', [20, 150, 900], () => topFor('a'));
  });
  assert.equal(seen, [100]);
});

test('it comes from far up, also with an answer that is there already', async (page) => {
  const seen = await page.run(async () => {
    await enter({ openAt: '3' });
    await ask('q');
    const first = topFor('q');
    await moveTo(0);
    await painted(() => {
      app.store.startTurn('r');
      add({ key: 'r', height: 50 }, { key: 'b', height: 900 });
    });
    return [first, topFor('r'), follows()];
  });
  assert.equal(seen, [0, 0, false]);
});

test('it holds as the view and the answer shrink and grow', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    await ask('q');
    const tops = await answer('a', [100, 20], () => topFor('q'));
    for (const height of [200, 400])
      tops.push(await update({ style: `height:${height}px` }).then(() => topFor('q')));
    return tops;
  });
  assert.equal(seen, [0, 0, 0]);
});

test('the space is no node and no unread row, and goes with its question', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    const markup = $('#log').innerHTML;
    await painted(() => app.store.startTurn(39));
    const seen = [topFor(39), $('#log').innerHTML === markup];
    await moveTo(100);
    seen.push(app.store.unread.value);
    await update({ rows: items(10, 100) });
    return [...seen, $('#log').scrollHeight];
  });
  assert.equal(seen, [0, true, 0, 500]);
});

for (const order of ['before', 'after'])
  test.kernel(
    `an answer that is made again holds too, with startTurn ${order} the render`,
    async (page) => {
      const seen = await page.run(async (order) => {
        await enter();
        await ask('q');
        await answer('a', [100, 900], () => 0);
        await moveTo(1e5);
        await painted(() => {
          if (order === 'before') app.store.startTurn('q');
          set({ rows: app.props.rows.slice(0, -1) });
          if (order === 'after') app.store.startTurn('q');
        });
        return [
          topFor('q'),
          ...(await answer('b', [20, 200, 900], () => [topFor('q'), follows()])),
        ];
      }, order);
      assert.equal(seen, [0, [0, true], [0, false]]);
    },
  );

test.kernel('a reader who is away holds when the answer replaces a typing row', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    await ask('q');
    await painted(() => add({ key: 'typing', height: 30 }));
    await moveTo($('#log').scrollTop - 30);
    await update({ rows: [...app.props.rows.slice(0, -1), { key: 'a', height: 20 }] });
    return answer('a', [20, 100, 400], () => [topFor('q'), follows()]);
  });
  assert.equal(seen, [[30, false]]);
});

test.kernel('it holds while a keyboard covers a short answer and goes again', async (page) => {
  const seen = await page.run(async () => {
    await enter();
    await ask('q');
    await answer('a', [150], () => 0);
    await update({ style: 'height:150px' });
    const covered = topFor('q');
    await update({ style: '' });
    const uncovered = topFor('q');
    await frames(2);
    return [covered, uncovered, left(), follows()];
  });
  assert.equal(seen, [0, 0, 0, true]);
});

test.kernel(
  'asking for the end wins over holding, as in another chat with the same keys',
  async (page) => {
    const seen = await page.run(async () => {
      await enter({ rows: items(4) });
      await ask('4');
      await painted(() => {
        app.store.scrollToEnd();
        set({ rows: items(40) });
      });
      return [left(), follows()];
    });
    assert.equal(seen, [0, true]);
  },
);

for (const slide of ['transform: translateY(20px)', 'translate: 0 20px'])
  test(`a question that slides in comes to rest at the top: ${slide}`, async (page) => {
    const top = await page.run(async (slide) => {
      mount(
        `<style>@keyframes in { from { ${slide} } } [data-row=q] { animation: in 100ms }</style>`,
      );
      await enter();
      await ask('q');
      await Promise.all(
        rowFor('q')
          .getAnimations()
          .map((each) => each.finished),
      );
      return topFor('q');
    }, slide);
    assert.ok(Math.abs(top) <= 1, `${top}`);
  });

for (const [name, style] of Object.entries({
  'a box': 'height:400px;overflow:auto',
  'the page': '',
}))
  test(`a sticky composer in the rows' wrapper stays at the bottom of ${name}`, async (page) => {
    const seen = await page.run(async (style) => {
      const box = mount(`<div style="${style}"><div><main><div style="height:2000px"></div></main>
        <form style="position:sticky;bottom:0;height:60px;margin:0"></form></div></div>`);
      const scroller = style ? box : document.documentElement;
      const chat = core.createFollow({}, extras.turnAtTop);
      chat.ref(scroller);
      await painted(() => {
        $('main').insertAdjacentHTML('beforeend', '<div data-row="q" style="height:50px"></div>');
        chat.startTurn('q');
      });
      return [
        rowFor('q').getBoundingClientRect().top,
        scroller.clientHeight - $('form').getBoundingClientRect().bottom,
      ];
    }, style);
    assert.equal(seen, [0, 0]);
  });

for (const virtual of [false, true])
  test.kernel(
    `a second question holds while the answer that peeks in still grows${virtual ? ', in a list' : ''}`,
    async (page) => {
      const tops = await page.run(async (virtual) => {
        await enter({ peek: 24, virtual });
        await ask('q');
        await answer('a', [100], () => 0);
        await ask('r');
        const read = () => topFor('r');
        return [
          ...(await answer('a', [150], read)),
          ...(await answer('b', [50, 600], read)),
          ...(await answer('a', [250, 450], read)),
        ];
      }, virtual);
      assert.equal(tops, [24, 24, 24]);
    },
  );

test.run();
