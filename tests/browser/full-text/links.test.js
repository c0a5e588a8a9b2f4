import * as assert from 'uvu/assert';
import { blankPage } from '../../support/blank-page.js';
import { browserSuite } from '../../support/browser.js';
import {
  BOX,
  box,
  change,
  makeItems,
  onDemand,
  rig,
  rowOf,
  show,
  topOf,
} from '../virtual-list/list.rig.js';
import {
  completed,
  findable,
  isAtEnd,
  isShown,
  offerLink,
  showText,
  stream,
  textList,
  textOf,
} from './text.rig.js';

const test = browserSuite('fullText: text links', { preact: true });

async function follow(page, id, text = `line ${id} of`) {
  await page.run((text) => offerLink(text), text);
  await page.click('#link');
  await page.until((id) => isShown(id), id);
}

test.kernel(
  'a link puts the very row in the middle, wherever it lies in its block',
  async (page) => {
    await page.run(() => showText(3000));
    for (const id of [2250, 1249, 613]) {
      await follow(page, id);
      const middle = await page.run(async (id) => {
        await completed();
        await settle('#box');
        return topOf(id) + rowOf(id).offsetHeight / 2;
      }, id);
      assert.ok(Math.abs(middle - 150) <= 1, `Row ${id} is at ${middle}.`);
    }
  },
);

test('a link from elsewhere finds its row as the page loads, with scrollet/core alone', async (page) => {
  const app = ({ createVirtualList }, { fullText }) => {
    const element = document.querySelector('ul');
    const items = Array.from({ length: 5000 }, (_, at) => `line ${at} of the log`);
    const store = createVirtualList({ items, estimate: 20, getText: (item) => item }, fullText);
    store.rows.subscribe((rows) => {
      const draw = ({ item = '', attributes: { style, ...attributes } }) => {
        const child = Object.assign(document.createElement('li'), { textContent: item });
        Object.assign(child.style, style);
        for (const entry of Object.entries(attributes)) child.setAttribute(...entry);
        return child;
      };
      element.replaceChildren(...rows.map(draw));
      store.ref(element);
    });
  };
  const body = `<ul></ul><script type="module">
    import * as core from 'scrollet/core';
    import * as extras from 'scrollet/extras';
    (${app})(core, extras);
  </script>`;
  page.serve('/log', blankPage({ body }));
  await page.goto('/log#:~:text=line%204321%20of');
  await page.until(
    () => document.elementFromPoint(100, 300).textContent === 'line 4321 of the log',
  );
});

const LAYOUTS = {
  'under sticky headers': () =>
    box('', textList({ extras: [extras.stickyHeaders], isHeader: ({ id }) => id % 400 === 0 })),
  'in a table': () =>
    box(
      '',
      h(
        'table',
        { style: 'width:100%;table-layout:fixed' },
        textList({
          extras: [extras.tableRows],
          as: 'tbody',
          rowAs: 'tr',
          children: (item) => h('td', {}, textOf(item)),
        }),
      ),
    ),
  sideways: () =>
    box(
      '',
      textList({
        extras: [extras.sideways],
        style: 'display:flex',
        children: (item) => h('p', { style: 'width:200px' }, textOf(item)),
      }),
    ),
  'in a grid': () =>
    box(
      '',
      textList({
        extras: [extras.grid],
        style: 'display:grid;grid-template-columns:1fr 1fr 1fr;gap:8px',
      }),
    ),
  'past the limit of height': () => box('', textList({ estimate: 20_000 })),
  'in a scroller far down a page that scrolls smoothly': () => [
    h('style', {}, '* { scroll-behavior: smooth } [hidden] { display: none !important }'),
    h('div', { style: 'height:2000px' }),
    box('', textList()),
  ],
  'in a transformed scroller': () => box('transform:scale(0.9)', textList()),
};

for (const [name, view] of Object.entries(LAYOUTS))
  test(`a link finds its row ${name}`, async (page) => {
    await page.run((view) => showText(2000, view), view);
    await follow(page, 1501);
    await page.run(() => completed());
    await follow(page, 402);
  });

test('a link finds a row among items that are made on demand', async (page) => {
  await page.run(() => show(0, () => box('', textList())));
  await page.run(() => change(() => onDemand(2000)).then(() => completed()));
  await follow(page, 1501);
});

test.kernel(
  'a link ends following, and finds its row in a capped log that slides',
  async (page) => {
    await page.run(async () => {
      const storeRef = (store) => {
        rig.follow = store;
      };
      await showText(makeItems(5000, 0, 30), () =>
        h(scrollet.Follow, { id: 'box', style: BOX, storeRef }, textList()),
      );
      stream(5000);
    });
    await page.until(() => rig.items.value[0].id > 10 && isAtEnd());
    await follow(page, 4100);
    await page.frames(10);
    assert.equal(await page.run(() => [isShown(4100), rig.follow.following.value]), [true, false]);
  },
);

test('markup and line breaks in a row stay text', async (page) => {
  const markup = '<img src=x onerror="throw 1"> & more';
  await page.run(async (markup) => {
    const items = makeItems(1000);
    items[600].text = 'one\ntwo\nthree';
    items[610].text = markup;
    await show(items, () => box('', textList()));
  }, markup);
  await page.until((markup) => findable()[610] === markup, markup);
  await follow(page, 610, markup);
});

test.run();
