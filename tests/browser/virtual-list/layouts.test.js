import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  box,
  change,
  faultsWhileScrolling,
  goTo,
  isBlank,
  list,
  makeItems,
  mountedRows,
  movedBy,
  resizeRow,
  rig,
  rowOf,
  scroller,
  scrollTo,
  show,
  topOf,
  visibleIds,
} from './list.rig.js';
import { near } from './near.js';

const test = browserSuite('virtual list layouts');

const LAYOUTS = {
  'margins that collapse': { row: 'margin:8px 0 14px' },
  'a flex gap': { list: 'display:flex;flex-direction:column;gap:12px' },
  'a grid gap and padding': { list: 'display:grid;gap:9px;padding:20px' },
  'empty rows': { empty: true },
  'a flex scroller with smooth scrolling': {
    box: 'display:flex;flex-direction:column',
    smooth: true,
  },
  'a reversed scroller': { box: 'display:flex;flex-direction:column-reverse' },
  'a scaled dialog': { host: 'transform:scale(0.5);transform-origin:0 0' },
  zoom: { host: 'zoom:2' },
};

for (const [name, layout] of Object.entries(LAYOUTS)) {
  test.kernel(`${name}: no hole, no jump, and the last row shows`, async (page) => {
    const seen = await page.run(async (layout) => {
      const items = makeItems(3000);
      if (layout.empty) for (const item of items) if (item.id % 50 > 20) item.height = 0;
      rig.rowStyle = layout.row;
      const host = mount(`<div style="${layout.host ?? ''}"></div>`);
      await show(items, () => box(layout.box ?? '', list({ style: layout.list })), host);
      if (layout.smooth) scroller().style.scrollBehavior = 'smooth';
      await goTo(1510);
      const top = topOf(1510);
      scroller().style.scrollBehavior = '';
      // Under zoom, WebKit gives rectangles in the element's own pixels.
      const scale = scroller().getBoundingClientRect().height / 300;
      const faults = [
        ...(await faultsWhileScrolling(-120, 10, scale)),
        ...(await faultsWhileScrolling(180, 14, scale)),
      ];
      await scrollTo(1e9);
      const over =
        rowOf(2999)?.getBoundingClientRect().bottom - scroller().getBoundingClientRect().bottom;
      return { top, faults, whole: over <= 1 && over > -30, blank: isBlank() };
    }, layout);
    near(seen.top, 0);
    assert.equal({ ...seen, top: 0 }, { top: 0, faults: [], whole: true, blank: false });
  });
}

test.kernel('a list of nothing but empty rows is not mounted whole', async (page) => {
  const { count, first, shown } = await page.run(async () => {
    await show(makeItems(100_000, 0, 0));
    await frames(10);
    const ids = mountedRows().map((row) => Number(row.dataset.row));
    await painted(() => resizeRow(ids[0], 50));
    return { count: ids.length, first: ids[0], shown: visibleIds() };
  });
  assert.ok(count > 0 && count < 1500, `${count} rows`);
  assert.is(shown[0], first, 'a row that gets a height shows');
});

for (const where of ['a box', 'the page']) {
  test.kernel(`in ${where}, it finds its place below content that changes`, async (page) => {
    const seen = await page.run(async (inBox) => {
      const content = () => [
        h('div', { id: 'head', style: 'height:100px' }),
        h('div', null, list()),
      ];
      await show(100_000, () => (inBox ? box('', content()) : content()));
      resizeRow('none', 0);
      const resizeHead = (height) =>
        painted(() =>
          rig.sheet.insertRule(
            `#head { height: ${height}px !important }`,
            rig.sheet.cssRules.length,
          ),
        );
      await resizeHead(2000);
      const pushed = scroller().scrollTop;
      await goTo(800);
      const landed = topOf(800);
      const faults = await faultsWhileScrolling(-100, 10);
      const grown = await movedBy(() => resizeHead(5000));
      const added = await movedBy(() =>
        painted(() => $('#head').before(mount('<p style="height:900px"></p>'))),
      );
      const removed = await movedBy(() => painted(() => $('#head').remove()));
      return { faults, pushed, landed, grown, added, removed };
    }, where === 'a box');
    const { faults, ...moves } = seen;
    assert.equal(faults, []);
    for (const [name, value] of Object.entries(moves)) near(value, 0, name);
  });

  test.kernel(`in ${where}, the second of two lists is corrected once`, async (page) => {
    const seen = await page.run(async (inBox) => {
      const first = signals.signal(makeItems(1000, -5000));
      const content = () => [list({ items: first, storeRef: undefined }), list()];
      await show(1000, () => (inBox ? box('', content()) : content()));
      await goTo(12);
      const landed = topOf(12);
      const faults = await faultsWhileScrolling(-150, 16);
      const crossed = visibleIds()[0] < 0;
      await goTo(500);
      const grown = await movedBy(() =>
        painted(() => {
          first.value = [...makeItems(10, -6000), ...first.value, ...makeItems(10, -3000)];
        }),
      );
      return { landed, faults, crossed, grown };
    }, where === 'a box');
    near(seen.landed, 0);
    assert.equal([seen.faults, seen.crossed], [[], true]);
    near(seen.grown, 0);
  });
}

test.kernel(
  'a list that peeks in at the bottom does not scroll what is being read',
  async (page) => {
    const offset = await page.run(async () => {
      await show(1000, () => box('', h('div', { style: 'height:400px' }), list()));
      await scrollTo(150);
      await change((items) => [...makeItems(5, -5), ...items]);
      return scroller().scrollTop;
    });
    assert.is(offset, 150);
  },
);

test.kernel('in a frame, it uses that frame', async (page) => {
  const seen = await page.run(async () => {
    const frame = mount(
      '<iframe style="width:500px;height:400px" srcdoc="<!doctype html><body>"></iframe>',
    );
    await new Promise((resolve) => frame.addEventListener('load', resolve));
    await show(10_000, undefined, frame.contentDocument.body);
    await goTo(4000);
    return [topOf(4000), await faultsWhileScrolling(-100, 10)];
  });
  assert.equal(seen[1], []);
  assert.ok(seen[0] !== null && Math.abs(seen[0]) <= 1);
});

for (const where of ['a box', 'the page'])
  test.kernel(
    `appending holds the rows, not a footer that shows below them, in ${where}`,
    async (page) => {
      const moved = await page.run(async (where) => {
        const content = () => [list(), h('footer', { style: 'height:40px' }, 'Loading')];
        await show(100, () => (where === 'a box' ? box('', content()) : content()));
        await scrollTo(1e6);
        await frames(3);
        return movedBy(async () => {
          await change((items) => [...items, ...makeItems(100, 100)]);
          await frames(3);
        });
      }, where);
      near(moved, 0);
    },
  );

test.kernel(
  'swapping two rows keeps the others in place, and the field being typed in',
  async (page) => {
    await page.run(async () => {
      rig.content = (id) => h('input', { id: `field${id}` });
      await show(1000);
      await goTo(500);
      await frames(3);
    });
    await page.click('#field501');
    await page.type('hello');
    const [top, value] = await page.run(async () => {
      await change((items) => items.with(502, items[503]).with(503, items[502]));
      await frames(3);
      return [topOf(500), document.activeElement.value];
    });
    near(top, 0);
    assert.is(value, 'hello');
  },
);

test.run();
