import { join } from 'node:path';
import { build } from 'esbuild';
import * as assert from 'uvu/assert';
import { browserSuite, launch } from '../../support/browser.js';
import { root } from '../../support/root.js';
import { go, scroll } from './visits.js';

// Set on the page's window.
const { shop } = globalThis;

const test = browserSuite('useRestore', { preact: true });

/** As the first release that had `useRestore` stored it. */
const STORED =
  '{"version":1,"places":[{"entry":"ENTRY","path":"/shop/list","name":"","row":"58","offset":-20}]}';

const bundles = {};

/** Serves the shop, and returns its settings, which count from the next page load on. */
async function serveShop(page, settings, head = '') {
  bundles[page.preactVersion] ??= build({
    entryPoints: [join(root, 'tests/browser/restore/shop.jsx')],
    absWorkingDir: root,
    alias: {
      scrollet: './dist/index.js',
      ...(page.preactVersion === 10 && { preact: 'preact10' }),
    },
    external: ['preact-render-to-string'],
    bundle: true,
    write: false,
    jsx: 'automatic',
    jsxImportSource: 'preact',
    tsconfigRaw: {},
    logLevel: 'silent',
  });
  page.serve('/shop.js', (await bundles[page.preactVersion]).outputFiles[0].text);
  page.serve('/shop/*', (_, response) => {
    response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-cache' });
    response.end(`<!doctype html><html data-settings='${JSON.stringify(settings)}'>
      <link rel="icon" href="data:,">${head}<body style="margin:0"><script src="/shop.js"></script>`);
  });
  return settings;
}

const offsetOf = (page) => page.run(() => scrollY);
const topOf = (page, key) =>
  page.run((key) => Math.round($(`main [data-row="${key}"]`)?.getBoundingClientRect().top), key);

async function openList(page, settings, head) {
  await serveShop(page, settings, head);
  await page.goto('/shop/list');
  await page.frames(2);
  await scroll(page, 3020);
  return settings;
}

const sites = {
  'preact-iso': { router: 'iso' },
  wouter: { router: 'wouter' },
  'wouter, from the shell': { router: 'wouter', isInShell: true },
  'preact-iso and a virtual list': { router: 'iso', isVirtual: true },
  'routes in the hash, from the shell': { router: 'hash', isInShell: true },
  'full page loads': { router: 'none' },
};

for (const [name, site] of Object.entries(sites))
  test(`each entry has its own row, and a new visit the top: ${name}`, async (page) => {
    const settings = await openList(page, { ...site });
    await go(page, '#product', 'article');
    await scroll(page, 700);
    await go(page, '#list', 'main');
    assert.is(await offsetOf(page), 0, 'a new visit');
    await scroll(page, 1110);
    await go(page, 'back', 'article');
    assert.is(await offsetOf(page), 700, 'a page with no rows');
    // Items arrive above.
    settings.first = -7;
    await page.run(() => Object.assign(shop.first, { value: -7 }) && 0);
    await go(page, 'back', 'main');
    assert.is(await topOf(page, 58), -20, 'Back');
    await go(page, 'forward', 'article');
    await go(page, 'forward', 'main');
    assert.is(await topOf(page, 20), -10, 'Forward');
    settings.first = -30;
    await go(page, 'reload', 'main');
    assert.is(await topOf(page, 20), -10, 'reload');
  });

for (const router of ['iso', 'wouter', 'none'])
  test(`a link's hash wins, until the reader has a place there: ${router}`, async (page) => {
    await openList(page, { router });
    await go(page, '#product', 'article');
    await go(page, '#linked', 'main');
    assert.is(await topOf(page, 80), 0);
    await scroll(page, 1110);
    await go(page, 'reload', 'main');
    assert.is(await topOf(page, 20), -10);
  });

const addRows = (page) =>
  page.run(() => painted(() => (shop.count.value = 300)).then(() => frames(3)));

async function followFarLink(page, site) {
  await openList(page, site);
  await go(page, '#product', 'article');
  await scroll(page, 700);
  await go(page, '#far', 'main');
}

for (const name of ['preact-iso', 'wouter', 'wouter, from the shell', 'full page loads'])
  test(`a visit waits at the top for its link's target: ${name}`, async (page) => {
    await followFarLink(page, sites[name]);
    assert.is(await offsetOf(page), 0);
    await addRows(page);
    assert.is(await topOf(page, 250), 0);
  });

const interruptions = {
  'the app has scrolled': (page) => scroll(page, 40),
  'the reader has clicked': (page) => page.click({ x: 200, y: 300 }),
};

for (const [name, interrupt] of Object.entries(interruptions))
  test(`a late target moves nothing once ${name}`, async (page) => {
    await followFarLink(page, { router: 'wouter' });
    await interrupt(page);
    const before = await offsetOf(page);
    await addRows(page);
    assert.is(await offsetOf(page), before);
  });

test('a hash that the app pushes on the same page moves nothing', async (page) => {
  await openList(page, { router: 'wouter' });
  for (const offset of [3020, 0]) {
    await scroll(page, offset);
    await page.run((offset) => history.pushState(null, '', `#p${offset ? 90 : 91}`), offset);
    await page.run(() => painted(() => shop.count.value++).then(() => frames(3)));
    assert.is(await offsetOf(page), offset);
  }
});

for (const [name, hash, offset] of [
  ['a named anchor', '#a%20%22name%22', 400],
  ['an id before an anchor of that name', '#both', 600],
  ['no field of that name', '#field', 0],
])
  test(`a link goes to ${name}`, async (page) => {
    const reached = await page.run(async (hash) => {
      mount('<style>p, a { display: block; height: 200px; margin: 0 }</style>');
      const pane = mount(`<div style="height:300px;overflow:auto"><p></p><a name="both"></a>
        <a name='a "name"'></a><p id="both"></p><p><input name="field"></p><p></p></div>`);
      history.pushState(null, '', hash);
      core.createRestore().ref(pane);
      await frames(3);
      return pane.scrollTop;
    }, hash);
    assert.is(reached, offset);
  });

test('a new pane goes to the target in it, but not again on a return', async (page) => {
  const offsets = await page.run(async () => {
    const html = '<p id="first"></p><p></p><p id="third"></p><p></p><p></p>';
    mount('<style>p { height: 200px; margin: 0 } body { padding-bottom: 3000px }</style>');
    const pane = mount(`<div id="pane" style="height:300px;overflow:auto">${html}</div>`);
    const store = core.createRestore();
    const visit = async (hash) => {
      store.ref(null);
      pane.scrollTop = 0;
      if (hash) history.pushState(null, '', hash);
      store.ref(pane);
      await frames(3);
    };
    await visit('#third');
    const linked = pane.scrollTop;
    await visit('#first');
    scrollTo(0, 1000);
    await visit();
    return [linked, scrollY];
  });
  assert.equal(offsets, [400, 1000]);
});

test('a route in the hash is a new visit, and a query that replaces its own is none', async (page) => {
  await serveShop(page, { router: 'hash' });
  await page.goto('/shop/list#/shop/product');
  await scroll(page, 700);
  await go(page, '#list', 'main');
  assert.is(await offsetOf(page), 0);
  await scroll(page, 3020);
  await page.run(() => history.replaceState(null, '', '#/shop/list?page=2'));
  await addRows(page);
  assert.is(await topOf(page, 58), -20);
});

test("it leaves the router's state whole, and other pages to the browser", async (page) => {
  await openList(page, { router: 'wouter' });
  await go(page, '#product', 'article');
  assert.is(await page.run(() => history.scrollRestoration), 'auto');
  await go(page, '#list', 'main');
  const seen = await page.run(() => [history.state.from, history.scrollRestoration]);
  assert.equal(seen, ['menu', 'manual']);
});

test('the row keeps its height when the width has changed', async (page) => {
  const css = '<style>@media (width < 600px) { main p { height: 85px !important } }</style>';
  await openList(page, { router: 'iso' }, css);
  await go(page, '#product', 'article');
  await page.resize(520, 600);
  await go(page, 'back', 'main');
  assert.equal([await topOf(page, 58), await offsetOf(page)], [-20, 100 + 58 * 85 + 20]);
});

test('replacing the URL or the state is no new visit', async (page) => {
  await openList(page, { router: 'wouter' });
  await page.run(() => {
    history.replaceState({ page: 2 }, '', '?page=2');
    shop.count.value++;
  });
  await page.frames(3);
  assert.is(await topOf(page, 58), -20);
  await go(page, 'reload', 'main');
  assert.equal([await topOf(page, 58), await page.run(() => history.state.page)], [-20, 2]);
});

test('each named scroller has its own place, and one that outlives the route stays', async (page) => {
  const panes = () => page.run(() => [$('#filters').scrollTop, $('#basket').scrollTop]);
  const scrollPanes = (...offsets) =>
    page.run(async (offsets) => {
      [$('#filters').scrollTop, $('#basket').scrollTop] = offsets;
      await frames(3);
    }, offsets);
  await openList(page, { router: 'wouter' });
  await scrollPanes(105, 310);
  await go(page, '#product', 'article');
  assert.equal(await panes(), [105, 310]);
  await scrollPanes(400, 500);
  await go(page, 'back', 'main');
  assert.equal(await panes(), [105, 310]);
  await go(page, 'reload', 'main');
  assert.equal([await panes(), await topOf(page, 58)], [[105, 310], -20]);
});

test('a paged feed loads as far as the wanted row', async (page) => {
  const settings = await openList(page, { router: 'wouter' });
  await scroll(page, 6020);
  settings.isPaged = true;
  await go(page, 'reload', 'main');
  await page.until(() => scrollY === 6020 && !shop.wanted.value);
  assert.is(await topOf(page, 118), -20);
});

test('it gives up on a late row once the reader scrolls', async (page) => {
  await openList(page, { router: 'wouter' });
  await go(page, '#product', 'article');
  await page.run(() => (Object.assign(shop, { isOffline: true }).count.value = 30));
  await go(page, 'back', 'main');
  assert.equal(await page.run(() => [shop.wanted.value, scrollY]), ['58', 0]);
  await page.wheel({ x: 200, y: 300 }, { y: 120 });
  await page.until(() => scrollY > 0 && !shop.wanted.value);
  const offsets = await page.run(async () => {
    const before = await settle();
    shop.count.value = 200;
    return [before, await frames(3).then(() => settle())];
  });
  assert.is(offsets[1], offsets[0]);
});

test('a row that a filter takes away after Back is not wanted', async (page) => {
  await openList(page, { router: 'wouter' });
  await go(page, '#product', 'article');
  await go(page, 'back', 'main');
  await page.click({ x: 200, y: 300 });
  const seen = await page.run(async () => {
    shop.count.value = 30;
    await frames(4);
    return [shop.count.value, !!shop.wanted.value];
  });
  assert.equal(seen, [30, false]);
});

test('a row is not wanted once a filter outside its scroller has taken it', async (page) => {
  const restored = await page.run(async () => {
    const rows = Array.from({ length: 60 }, (_, at) => `<p data-row="${at}"></p>`).join('');
    mount('<style>p { height: 50px; margin: 0 }</style>');
    const filter = mount('<button id="filter">Filter</button>');
    const pane = mount(`<div style="height:300px;overflow:auto">${rows}</div>`);
    filter.onclick = () => pane.replaceChildren(pane.firstChild);
    window.store = core.createRestore();
    window.store.ref(pane);
    pane.scrollTop = 1020;
    await frames(3);
    window.store.ref(null);
    pane.scrollTop = 0;
    window.store.ref(pane);
    return frames(3).then(() => pane.scrollTop);
  });
  assert.is(restored, 1020);
  await page.click('#filter');
  await page.frames(4);
  assert.is(await page.run(() => window.store.wanted.value ?? null), null);
});

const faults = {
  blocked:
    "Object.defineProperty(window, 'sessionStorage', { get() { throw new Error('blocked') } })",
  full: "Storage.prototype.setItem = () => { throw new Error('full') }",
  'no JSON': "Storage.prototype.getItem = () => '{'",
  'of another shape': `Storage.prototype.getItem = () => '{"places":[null,7,{"offset":"x"}]}'`,
};

for (const [name, fault] of Object.entries(faults))
  test(`storage that is ${name} costs only the place`, async (page) => {
    await openList(page, { router: 'wouter' }, `<script>${fault}</script>`);
    await go(page, '#product', 'article');
    await go(page, 'back', 'main');
    assert.equal([await offsetOf(page), await page.takeErrors()], [0, []]);
  });

test('it stores the documented format, at most 100 places, and opens that', async (page) => {
  await openList(page, { router: 'wouter' });
  const stored = await page.until(() => sessionStorage['scrollet:restore']);
  const { entry } = JSON.parse(stored).places[0];
  assert.is(stored, STORED.replace('ENTRY', entry));
  await go(page, '#product', 'article');
  await page.run(
    (sample) => {
      const old = Array.from({ length: 99 }, (_, entry) => JSON.stringify({ entry, offset: 0 }));
      sessionStorage['scrollet:restore'] = sample.replace('[', `[${old},`);
    },
    STORED.replace('ENTRY', entry).replace('"58"', '"70"'),
  );
  await go(page, 'back', 'main');
  assert.is(await topOf(page, 70), -20);
  await page.run(() => $('#basket').scrollBy(0, 50));
  const places = await page.until(() => {
    const { places } = JSON.parse(sessionStorage['scrollet:restore']);
    return places.some(({ name }) => name === 'basket') && places;
  });
  assert.is(places.length, 100);
});

test.onlyIn(
  'chromium',
  'the cache is turned on by a flag',
  'a page from the back-forward cache is at its row',
  async () => {
    const page = await launch('chromium', {}, { backForwardCache: true });
    try {
      await openList(page, { router: 'none' });
      await page.run(() => Object.assign(shop, { isCached: true }) && 0);
      await go(page, '#product', 'article');
      await go(page, 'back', 'main');
      assert.equal([await page.run(() => shop.isCached), await topOf(page, 58)], [true, -20]);
    } finally {
      await page.close();
    }
  },
);

test('the embed restores a page of plain markup', async (page) => {
  let first = 0;
  const rowFor = (key) => `<p data-row="${key}" style="height:50px;margin:0"></p>`;
  page.serve(
    '/plain',
    () => `<!doctype html><html data-scrollet-restore><link rel="icon" href="data:,">
      <script src="/dist/embed/restore.js"></script><body style="margin:0">
      <main>${Array.from({ length: 200 }, (_, at) => rowFor(first + at)).join('')}</main>`,
  );
  await page.goto('/plain');
  await scroll(page, 3020);
  first = -9;
  await go(page, 'reload', 'main');
  assert.is(await topOf(page, 60), -20);
});

test('a restored row holds when a render empties the rows around a layout', async (page) => {
  const offsets = await page.run(async () => {
    const rows = Array.from({ length: 60 }, (_, at) => `<p data-row="${at}"></p>`).join('');
    mount('<style>p { height: 50px; margin: 0 }</style>');
    const pane = mount(`<div id="pane" style="height:300px;overflow:auto">${rows}</div>`);
    const store = core.createRestore();
    store.ref(pane);
    pane.scrollTop = 1020;
    await frames(3);
    store.ref(null);
    pane.scrollTop = 0;
    store.ref(pane);
    await frames(3);
    const restored = pane.scrollTop;
    await painted(() => {
      pane.innerHTML = '';
      pane.scrollHeight;
      pane.innerHTML = rows;
      // As a hook does after each render.
      store.ref(pane);
    });
    return [restored, pane.scrollTop];
  });
  assert.equal(offsets, [1020, 1020]);
});

test.run();
