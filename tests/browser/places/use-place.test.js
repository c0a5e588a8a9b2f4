import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { app, items, rowFor } from './named-chat.rig.js';
import { openFeed, scroller, scrollFeed, show, topOfRow } from './place.rig.js';

const test = browserSuite('usePlace', { preact: true });

const layouts = {
  'a scroller': {},
  'the page': { isPage: true },
  'a list in a scroller': { virtual: true },
  'a list on the page': { virtual: true, isPage: true },
};

for (const [name, layout] of Object.entries(layouts)) {
  test(`a place is saved, and opens after rows were added above: ${name}`, async (page) => {
    await page.run((layout) => openFeed(layout).then(() => scrollFeed(1020)), layout);
    const saved = await page.until(() => app.places.at(-1)?.row === '20' && app.places.at(-1));
    assert.equal(saved, { row: '20', offset: -20 });
    const top = await page.run(
      (layout, openAt) =>
        openFeed({ ...layout, openAt, rows: items(130, -30, 60) }).then(() => topOfRow(20)),
      layout,
      saved,
    );
    assert.is(top, -20);
  });

  test(`a row that was gone to holds until the reader scrolls: ${name}`, async (page) => {
    const seen = await page.run(async (layout) => {
      await openFeed(layout);
      const seen = [await app.store.scrollToRow('gone')];
      seen.push(await app.store.scrollToRow(60, { behavior: 'smooth' }));
      await show({ rows: items(110, -10) });
      seen.push(Math.round(topOfRow(60)));
      await scrollFeed(scroller().scrollTop + 30);
      await show({ rows: items(120, -10) });
      return [...seen, Math.round(topOfRow(60))];
    }, layout);
    assert.equal(seen, [false, true, 0, -30]);
  });
}

test('it waits for the first rows, and a row that is gone means the start', async (page) => {
  const seen = await page.run(async () => {
    await openFeed({ openAt: 40, rows: [] });
    await show({ rows: items(100) });
    const seen = [topOfRow(40)];
    await frames(2);
    await show({ openAt: 'gone', rows: items(100, 200) });
    await show({ rows: [...items(100, 200), { key: 'gone', height: 900 }] });
    return [...seen, scroller().scrollTop];
  });
  assert.equal(seen, [0, 0]);
});

test('a place that a following chat stored opens at its row', async (page) => {
  const top = await page.run(async () => {
    await openFeed({ openAt: JSON.parse('{"row":"34","offset":0,"following":true}') });
    return topOfRow(34);
  });
  assert.is(top, 0);
});

test('a row too near the end does not pull the view along when more come', async (page) => {
  const offset = await page.run(async () => {
    await openFeed();
    await app.store.scrollToRow(99);
    await frames(2);
    await show({ rows: items(150) });
    return scroller().scrollTop;
  });
  assert.is(offset, 4700);
});

test("the page's place is no row of a side bar, and the first card of a line", async (page) => {
  const place = await page.run(async () => {
    const cards = items(90).map(
      ({ key }) => `<p data-row="${key}" style="height:50px;margin:0"></p>`,
    );
    mount(
      `<nav style="position:fixed;width:90px;height:200px;overflow:auto">${cards.join('')}</nav>`,
    );
    mount(`<main style="display:grid;grid-template-columns:1fr 1fr 1fr">${cards.join('')}</main>`);
    return new Promise((onPlace) => {
      const store = core.createPlace({ onPlace, openAt: { row: 31, offset: -10 } });
      store.ref(document.documentElement);
    });
  });
  assert.equal(place, { row: '30', offset: -10 });
});

const regrowths = {
  'the last row is hidden and shown': () => {
    const last = rowFor('last');
    last.style.display = 'none';
    scroller().scrollHeight;
    last.style.display = '';
  },
  'the rows are taken out and put back': () => {
    const rows = [...scroller().children];
    scroller().replaceChildren();
    scroller().scrollHeight;
    scroller().append(...rows);
  },
  'the pane is moved': () => document.body.append(app.host),
};

for (const [name, regrow] of Object.entries(regrowths))
  test(`a row that was gone to holds when, around a layout, ${name}`, async (page) => {
    await page.run(async () => {
      await openFeed({ rows: [...items(40), { key: 'last', height: 250 }] });
      await app.store.scrollToRow(38);
      await frames(2);
    });
    await page.run(regrow);
    const seen = await page.run(async () => {
      await frames(2);
      const seen = [topOfRow(38)];
      await show({ rows: [...items(5, -5), ...app.props.rows] });
      seen.push(topOfRow(38));
      // The app's own scroll lands, though the same task has a regrowth.
      await painted(() => {
        rowFor(39).hidden = true;
        rowFor(39).hidden = false;
        scroller().scrollTop -= 500;
      });
      return [...seen, topOfRow(38)];
    });
    assert.equal(seen, [0, 0, 500]);
  });

test('a row that a smooth move fell short of does not pull the view along', async (page) => {
  const offset = await page.run(async () => {
    await openFeed();
    await app.store.scrollToRow(99, { behavior: 'smooth' });
    await frames(2);
    await show({ rows: items(150) });
    return scroller().scrollTop;
  });
  assert.is(offset, 4700);
});

test.run();
