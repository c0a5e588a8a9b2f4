import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import {
  box,
  change,
  faultsWhileScrolling,
  gap,
  goTo,
  list,
  makeItems,
  mountedRows,
  onDemand,
  rig,
  rowOf,
  scroller,
  scrollTo,
  show,
  topOf,
  visibleIds,
} from '../virtual-list/list.rig.js';
import { near } from '../virtual-list/near.js';
import { CARDS, cards, mark, misplaced, notAt, setColumns, showCards } from './grid.rig.js';

const test = browserSuite('grid', { preact: true });

test.kernel('even cards lie where they would if all were mounted', async (page) => {
  const seen = await page.run(async () => {
    await showCards(makeItems(4001, 0, 100));
    const length = scroller().scrollHeight;
    await scrollTo(500 * 110);
    return { length, top: topOf(2000), range: rig.store.range.value, wrong: misplaced() };
  });
  assert.ok(Math.abs(seen.length - 1001 * 110) <= 110, `${seen.length}`);
  near(seen.top, 0);
  assert.equal([seen.range, seen.wrong], [[2000, 2011], []]);
});

for (const [name, style, around] of [
  ['stretched', '', ''],
  ['at the start of their lines', 'align-items:start', ''],
  ['centred', 'align-items:center', ''],
  ['right to left', '', 'direction:rtl'],
  ['in lines of a fixed height', 'grid-auto-rows:130px', ''],
])
  test.kernel(`uneven cards scroll smoothly and keep their columns: ${name}`, async (page) => {
    const faults = await page.run(
      async (style, around) => {
        await showCards(2001, { style }, around);
        await goTo(1001);
        const faults = [...misplaced(), ...(await faultsWhileScrolling(-70, 10)), ...misplaced()];
        faults.push(...(await faultsWhileScrolling(70, 10)), ...misplaced());
        await scrollTo(1e7);
        if (visibleIds().at(-1) !== 2000 || gap() > 1) faults.push('short of the end');
        faults.push(...misplaced());
        await scrollTo(0);
        if (visibleIds()[0] !== 0 || scroller().scrollTop) faults.push('short of the start');
        return [...faults, ...misplaced()];
      },
      style,
      around,
    );
    assert.equal(faults, []);
  });

test.kernel('with 1fr, lines are as tall as the tallest card and no spacer', async (page) => {
  const seen = await page.run(async () => {
    const items = makeItems(2000).map(({ id }) => ({ id, height: id % 8 ? 40 : 100 }));
    await showCards(items, { style: 'grid-auto-rows:1fr' });
    await goTo(1000);
    return [...notAt({ 1000: 0, 1004: 110, 1008: 220 }), ...misplaced()];
  });
  assert.equal(seen, []);
});

test.kernel('a jump arrives among fixed lines whose cards measure as they mount', async (page) => {
  const top = await page.run(async () => {
    rig.content = () => h('i', { ref: (element) => void element?.offsetTop });
    await showCards(makeItems(4000, 0, 20), { style: 'grid-auto-rows:100px' });
    await scrollTo(900 * 110);
    return topOf(3600);
  });
  near(top, 0);
});

test.kernel('the card being read holds, with its state, as the columns change', async (page) => {
  const seen = await page.run(async () => {
    await showCards(3000);
    await goTo(1500);
    await scrollTo(scroller().scrollTop + 15);
    const [id] = visibleIds();
    const top = topOf(id);
    mark(id);
    const seen = [];
    for (const columns of [3, 7, 1, 5, 4]) {
      await setColumns(columns);
      const holds = Math.abs(topOf(id) - top) <= 1;
      // A line is 40 to 130px with its gap, and estimated at 110.
      const lines = scroller().scrollHeight / 110;
      const isToScale = Math.abs((lines * columns) / 3000 - 1) < 0.05;
      seen.push([holds, rowOf(id).isMarked, isToScale, misplaced()]);
    }
    return seen;
  });
  assert.equal(seen, Array(5).fill([true, true, true, []]));
});

test.kernel(
  'it holds at the end too, where a footer shows and the browser anchors',
  async (page) => {
    const faults = await page.run(async () => {
      await show(600, () => box('width:320px', cards(), h('footer', null, 'End')));
      await goTo(600);
      const [id] = visibleIds();
      const top = topOf(id);
      await setColumns(2);
      return [...notAt({ [id]: top }), ...misplaced()];
    });
    assert.equal(faults, []);
  },
);

test.kernel('a container query may change the columns and no height', async (page) => {
  const seen = await page.run(async () => {
    mount(`<style>
      .cards { grid-template-columns: repeat(12, 1fr) !important }
      @container (width < 400px) { .cards { grid-template-columns: repeat(13, 1fr) !important } }
    </style>`);
    await show(makeItems(2000, 0, 1000), () =>
      box(
        'width:500px',
        h(
          'div',
          { id: 'container', style: 'container-type:inline-size' },
          cards({ class: 'cards', estimate: 1000 }),
        ),
      ),
    );
    await goTo(1200);
    await frames(2);
    await painted(() => {
      document.styleSheets[0].insertRule('#container { width: 300px }');
    });
    return [...notAt({ 1200: 0 }), ...misplaced()];
  });
  assert.equal(seen, []);
});

for (const [where, index] of [
  ['in the middle', 1001],
  ['at the end', 1999],
])
  test.kernel(`the card being read holds as items come and go in front: ${where}`, async (page) => {
    const seen = await page.run(async (index) => {
      await showCards(makeItems(2000, 0, 100));
      await goTo(index);
      const [id] = visibleIds();
      const top = topOf(id);
      mark(id);
      const seen = [];
      for (const edit of [
        (items) => [...makeItems(1, -1), ...items],
        (items) => [...makeItems(102, -200), ...items],
        (items) => items.slice(1),
        (items) => items.filter((item) => item.id !== id - 1),
      ]) {
        await change(edit);
        seen.push([notAt({ [id]: top }), rowOf(id).isMarked, misplaced()]);
      }
      return seen;
    }, index);
    assert.equal(seen, Array(4).fill([[], true, []]));
  });

test.kernel('Tab goes in the order of the items, also from far away', async (page) => {
  await page.run(async () => {
    rig.content = (id) => h('button', { id: `b${id}` }, id);
    await showCards(2000);
    await goTo(1002);
    $('#b1002').focus();
    await goTo(100);
  });
  assert.equal(await page.run(() => misplaced()), []);
  const order = [];
  for (let count = 0; count < 7; count++) {
    await page.press('Tab');
    order.push(await page.run(() => frames(2).then(() => document.activeElement.id)));
  }
  assert.equal(order, ['b1003', 'b1004', 'b1005', 'b1006', 'b1007', 'b1008', 'b1009']);
  assert.equal(await page.run(() => misplaced()), []);
});

test.kernel('on the page, a media query changes the columns below a hero', async (page) => {
  await page.resize(900, 600);
  const id = await page.run(async () => {
    mount(`<style>
      .cards { display: grid; grid-template-columns: [first] repeat(5, 1fr) [last]; gap: 8px }
      @media (width < 700px) { .cards { display: block } }
    </style>`);
    await show(3000, () => [
      h('div', { style: 'aspect-ratio:3' }),
      list({ extras: [extras.grid], class: 'cards', estimate: 100 }),
    ]);
    await goTo(1500);
    return visibleIds()[0];
  });
  for (const width of [600, 900]) {
    await page.resize(width, 600);
    const [top, wrong] = await page.run((id) => painted().then(() => [topOf(id), misplaced()]), id);
    near(top, 0, width);
    assert.equal(wrong, []);
  }
});

test.kernel('a subgrid has the columns of its parent', async (page) => {
  const tops = await page.run(async () => {
    await show(makeItems(2000, 0, 100), () =>
      box(
        '',
        h(
          'div',
          { style: 'display:grid;grid-template-columns:repeat(3,1fr)' },
          cards({ style: 'grid-template-columns:subgrid;grid-column:1/-1' }),
        ),
      ),
    );
    await goTo(1000);
    return notAt({ 998: -110, 999: 0, 1001: 0, 1002: 110 });
  });
  assert.equal(tops, []);
});

test.kernel('the name of a grid line is no column, whatever it says', async (page) => {
  const wrong = await page.run(async () => {
    const style = 'grid-template-columns:[from-0px] repeat(4,1fr) [to-400px]';
    await showCards(makeItems(2000, 0, 100), { style });
    await goTo(1001);
    return misplaced();
  });
  assert.equal(wrong, []);
});

test.kernel('a grid that mounts hidden takes its columns when shown', async (page) => {
  const seen = await page.run(async () => {
    await showCards(makeItems(2000, 0, 100), {}, 'display:none');
    await painted(() => {
      $('#box').style.display = '';
    });
    return [Math.round(scroller().scrollHeight / 110), misplaced()];
  });
  assert.equal(seen, [500, []]);
});

test.kernel('small cells in long lines fill the view', async (page) => {
  const seen = await page.run(async () => {
    const style = 'grid-template-columns:repeat(60,1fr);gap:0';
    await showCards(makeItems(60_000, 0, 25), { style, estimate: 25 });
    await goTo(30_000);
    return [rig.store.range.value, mountedRows().length < 3500];
  });
  assert.equal(seen, [[30_000, 30_719], true]);
});

test('a billion cards can be reached', async (page) => {
  const tops = await page.run(async () => {
    await show([], () => box('width:420px', cards()));
    await change(() => onDemand(1e9, 0, 100));
    await goTo(777_777_777);
    return notAt({ 777777775: -110, 777777776: 0, 777777779: 0, 777777780: 110 });
  });
  assert.equal(tops, []);
});

test.kernel('sideways, the rows of the grid are its lines', async (page) => {
  const seen = await page.run(async () => {
    const style =
      'display:grid;grid-auto-flow:column;grid-template-rows:repeat(3,80px);grid-auto-columns:100px';
    await show(makeItems(3000, 0, 50), () =>
      box('', list({ extras: [extras.grid, extras.sideways], estimate: 100, style })),
    );
    await goTo(1501);
    const { left, top } = $('#box').getBoundingClientRect();
    const places = [1500, 1501, 1503].map((id) => rowOf(id).getBoundingClientRect());
    return [$('#box').scrollWidth, ...places.map((rect) => [rect.left - left, rect.top - top])];
  });
  assert.equal(seen, [100_000, [0, 0], [0, 80], [100, 0]]);
});

test.kernel('a list that is no grid, and a grid without the extra, are named', async (page) => {
  await page.open({ before: development });
  const messagesOf = async (act) => {
    await page.run(act);
    await page.run(() => render(null, rig.host));
    return page.takeMessages();
  };
  const [noGrid, ...rest] = await messagesOf(async () => {
    await show(500, () => box('', list({ extras: [extras.grid] })));
    await goTo(300);
  });
  assert.match(noGrid, '`display: grid`');
  assert.equal(rest, []);
  const noExtra = await messagesOf(() => show(500, () => box('', list({ style: CARDS }))));
  assert.match(noExtra.join(), 'extra `grid`');
  assert.equal(await messagesOf(() => showCards(500)), []);
  const oneColumn = () => show(500, () => box('', list({ style: 'display:grid' })));
  assert.equal(await messagesOf(oneColumn), []);
});

test.run();
