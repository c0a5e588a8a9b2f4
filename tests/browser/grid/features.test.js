import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import * as assert from 'uvu/assert';
import { grid } from '../../../dist/extras.js';
import { VirtualList } from '../../../dist/index.js';
import { browserSuite } from '../../support/browser.js';
import {
  box,
  change,
  goTo,
  isBlank,
  makeItems,
  mountedRows,
  rig,
  scroller,
  scrollTo,
  show,
  topOf,
  visibleIds,
} from '../virtual-list/list.rig.js';
import { cards, misplaced, notAt, setColumns, showCards } from './grid.rig.js';

const test = browserSuite('grid with other features', { preact: true });

/** Groups of 29 cards, each under a header of 30px. */
const showGroups = (page, style = '') =>
  page.run(async (style) => {
    rig.isHeader = ({ id }) => id % 30 === 0;
    const items = makeItems(3000).map((item) =>
      rig.isHeader(item) ? { ...item, height: 30 } : item,
    );
    await showCards(items, { more: [extras.stickyHeaders], isHeader: rig.isHeader, style });
  }, style);

for (const style of ['', 'align-items:start'])
  test.kernel(`headers span the line, start a new one, and stick ${style}`, async (page) => {
    await showGroups(page, style);
    const seen = await page.run(async () => {
      const wrong = () => misplaced(rig.isHeader);
      await goTo(1514);
      const seen = [...notAt({ 1500: 0, 1514: 30 }), ...wrong()];
      await setColumns(3);
      seen.push(...notAt({ 1500: 0 }), ...wrong());
      await change((items) => items.filter(({ id }) => id !== 1501));
      seen.push(...wrong());
      await goTo(2099);
      seen.push(...notAt({ 2100: 0, 2101: 40 }), ...wrong());
      await scrollTo(scroller().scrollTop - 20);
      return [...seen, ...notAt({ 2070: -10, 2100: 20 })];
    });
    assert.equal(seen, []);
  });

test.kernel('cards under headers scroll smoothly up through their groups', async (page) => {
  await showGroups(page);
  const faults = await page.run(async () => {
    await goTo(1514);
    const faults = [];
    for (let count = 0; count < 15; count++) {
      const id = visibleIds().at(3);
      const top = topOf(id);
      await scrollTo(scroller().scrollTop - 90);
      if (!rig.isHeader({ id }) && Math.abs(topOf(id) - top - 90) > 1) faults.push(count);
      faults.push(...misplaced(rig.isHeader));
    }
    return faults;
  });
  assert.equal(faults, []);
});

test('long groups are not searched again as the view crosses a header', async (page) => {
  const calls = await page.run(async () => {
    let calls = 0;
    const isHeader = ({ id }) => {
      calls++;
      return id % 50_000 === 0;
    };
    await showCards(makeItems(150_000, 0, 100), { more: [extras.stickyHeaders], isHeader });
    await goTo(99_990);
    calls = 0;
    for (let count = 0; count < 5; count++) await scrollTo(scroller().scrollTop + 100);
    return calls;
  });
  assert.ok(calls < 10_000, `${calls}`);
});

test.kernel('LoadMore fills the view, and loads on as the reader nears the end', async (page) => {
  const seen = await page.run(async () => {
    let loads = 0;
    const load = () => {
      rig.items.value = [...rig.items.value, ...makeItems(5, 5 * loads++, 100)];
    };
    await show([], () => box('width:420px', cards(), h(scrollet.LoadMore, { load })));
    await frames(25);
    const first = loads;
    await scrollTo(200);
    const top = topOf(8);
    await frames(15);
    return [first, loads, notAt({ 8: top }), misplaced(), $('[data-status=error]')];
  });
  // Twice the view is 600px, or six lines. 200px further on it is eight.
  assert.equal(seen, [5, 6, [], [], null]);
});

test.kernel('a place that was saved at one width opens at another', async (page) => {
  const seen = await page.run(async () => {
    const open = (width, openAt) => {
      const View = () => {
        const onPlace = (place) => {
          rig.place = place;
        };
        rig.places = full.usePlace({ openAt, onPlace });
        const style = `height:300px;width:${width}px;overflow:auto`;
        return h('div', { id: 'box', ref: rig.places.ref, style }, cards());
      };
      return show(3000, View);
    };
    await open(420);
    await rig.places.scrollToRow(1502);
    await scrollTo(scroller().scrollTop + 20);
    render(null, rig.host);
    const saved = rig.place;
    await open(720, saved);
    return [saved, notAt({ 1500: -20 }), misplaced()];
  });
  assert.equal(seen, [{ row: '1500', offset: -20 }, [], []]);
});

test.kernel('a followed grid stays at its end as cards and columns come', async (page) => {
  const seen = await page.run(async () => {
    const style = 'height:300px;width:420px;overflow:auto';
    await show(1000, () => h(scrollet.Follow, { id: 'box', style }, cards()));
    const atEnd = () => {
      const { scrollHeight, scrollTop, clientHeight } = scroller();
      return [scrollHeight - scrollTop - clientHeight <= 1, visibleIds().at(-1), misplaced()];
    };
    await frames(2);
    const seen = [atEnd()];
    await change((items) => [...items, ...makeItems(3, 1000)]);
    seen.push(atEnd());
    for (const columns of [2, 6]) {
      await setColumns(columns);
      seen.push(atEnd());
    }
    return seen;
  });
  assert.equal(seen, [[true, 999, []], ...Array(3).fill([true, 1002, []])]);
});

for (const [width, lines] of [
  [320, ''],
  [720, ''],
  [720, 'grid-auto-rows:1fr'],
  [720, 'grid-auto-rows:90px'],
])
  test.kernel(
    `cards from the server do not move on hydration: ${width}px ${lines}`,
    async (page) => {
      const style = `display:grid;grid-template-columns:repeat(auto-fill,minmax(90px,1fr));gap:10px;${lines}`;
      const props = { items: Array.from({ length: 1000 }, (_, id) => id), estimate: 80, style };
      const markup = renderToString(
        h(VirtualList, { ...props, extras: [grid] }, () => h('div', { style: 'height:80px' })),
      );
      await page.open({
        body: `<div id="box" style="height:400px;width:${width}px;overflow:auto"><div id="app">${markup}</div><footer>End</footer></div>`,
      });
      const seen = await page.run(async (props) => {
        rig.host = document.body;
        const served = mountedRows();
        const places = () => JSON.stringify(served.map((card) => card.getBoundingClientRect()));
        const hidesFooter = () => $('footer').getBoundingClientRect().top > 400;
        const before = [places(), hidesFooter()];
        const view = h(scrollet.VirtualList, { ...props, extras: [extras.grid] }, () =>
          h('div', { style: 'height:80px' }),
        );
        await painted(() => preact.hydrate(view, $('#app')));
        const lines = Math.round(scroller().scrollHeight / 90);
        return [served.length, before[0] === places(), before[1], hidesFooter(), isBlank(), lines];
      }, props);
      assert.equal(seen.slice(0, 5), [20, true, true, true, false]);
      assert.ok(Math.abs(seen[5] - 1000 / Math.floor(width / 100)) < 3, `${seen[5]} lines`);
    },
  );

test('the store of scrollet/core serves a grid in plain DOM', async (page) => {
  const seen = await page.run(async () => {
    rig.host = document.body;
    mount(`<div id="box" style="height:300px;overflow:auto">
      <div style="display:grid;grid-template-columns:repeat(3,1fr)"></div>
    </div>`);
    const element = $('#box > div');
    const store = core.createVirtualList({ items: Array(3000), estimate: 100 }, extras.grid);
    store.rows.subscribe((rows) => {
      const children = rows.map(({ attributes: { style, ...attributes }, skips }) => {
        const child = document.createElement('div');
        Object.assign(child.style, skips ? style : { height: '100px' });
        for (const name in attributes) child.setAttribute(name, attributes[name]);
        return child;
      });
      element.replaceChildren(...children);
      store.ref(element);
    });
    await painted();
    await store.scrollToIndex(1501);
    return [scroller().scrollHeight, notAt({ 1499: -100, 1500: 0, 1502: 0 })];
  });
  assert.equal(seen, [100_000, []]);
});

test.run();
