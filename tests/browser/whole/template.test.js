import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';

// Until it is put in, a template's clone belongs to a document with no window and no page.
const test = browserSuite('a store that starts on the clone of a template', {
  before: () => {
    window.cloneOf = (html) =>
      Object.assign(document.createElement('template'), { innerHTML: html }).content.cloneNode(true)
        .firstChild;
  },
});

test.kernel('dwell counts', async (page) => {
  await page.run(() => {
    const card = window.cloneOf('<p>Card</p>');
    window.store = core.createDwell({ delay: 0 });
    window.store.ref(card);
    document.body.append(card);
  });
  assert.ok(await page.until(() => window.store.seen.value));
});

test('a margin that shrinks the view sees what shows', async (page) => {
  await page.run(() => {
    const card = window.cloneOf('<p style="height:300px">Card</p>');
    window.store = core.createInView({ margin: -20 });
    window.store.ref(card);
    document.body.append(card);
  });
  assert.ok(await page.until(() => window.store.inView.value));
});

test('the scroll spy hears the page scroll', async (page) => {
  const current = await page.run(async () => {
    const sections = ['a', 'b', 'c'].map(
      (id) => `<section id="${id}" style="height:900px"></section>`,
    );
    const content = window.cloneOf(`<main>${sections.join('')}</main>`);
    const store = core.createScrollSpy();
    store.ref(content);
    document.body.append(content);
    await frames(5);
    scrollTo(0, 1000);
    await frames(5);
    return store.current.value;
  });
  assert.is(current, 'b');
});

test('useRestore saves its place', async (page) => {
  await page.run(async () => {
    const pane = window.cloneOf(
      '<div style="height:100px;overflow:auto"><p style="height:900px"></p></div>',
    );
    core.createRestore().ref(pane);
    document.body.append(pane);
    await frames(3);
    pane.scrollTop = 120;
  });
  const stored = await page.until(() => sessionStorage['scrollet:restore']);
  assert.is(JSON.parse(stored).places[0].offset, -120);
});

const openList = (page) =>
  page.run(async () => {
    const list = window.cloneOf('<div id="list"></div>');
    window.store = core.createVirtualList({ items: Array(1000), estimate: 20 });
    window.store.rows.subscribe((rows) => {
      list.replaceChildren(
        ...rows.map(({ attributes: { style, ...attributes }, skips }) => {
          const row = document.createElement('div');
          for (const [name, value] of Object.entries(attributes)) row.setAttribute(name, value);
          Object.assign(row.style, skips ? style : { height: '20px' });
          return row;
        }),
      );
      window.store.ref(list);
    });
    document.body.style.margin = 0;
    document.body.append(list);
    await frames(5);
  });

test.kernel('a list draws the rows that the page is scrolled to', async (page) => {
  await openList(page);
  const first = await page.run(async () => {
    scrollTo(0, 4005);
    await frames(5);
    return window.store.range.value[0];
  });
  assert.is(first, 200);
});

test('a list draws the rows that are selected', async (page) => {
  await openList(page);
  await page.run(async () => {
    $('#list').before('Above');
    $('#list').after('Below');
    await frames(5);
    getSelection().selectAllChildren(document.body);
  });
  assert.ok(await page.until(() => $('#list').children.length === 1000));
});

test.run();
