import { setTimeout as pause } from 'node:timers/promises';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { go, scroll } from './visits.js';

const test = browserSuite('useRestore: while a page with a hash loads');

const rowFor = (key) => `<p id="p${key}" data-row="${key}"><a name="n${key}"></a></p>`;

/** The rows come with the end of the response, which Chromium then parses in one task. */
async function sendRowsLate(html, response) {
  const rowsAt = html.indexOf('<main>');
  response.writeHead(200, { 'content-type': 'text/html', 'content-length': html.length });
  response.write(html.slice(0, rowsAt));
  await pause(300);
  response.end(html.slice(rowsAt));
}

/**
 * Reloads a page that the reader has scrolled to 1010. `onReload` is a script in its head. With
 * `isSlow`, the reloaded page has a picture that holds back `load` until it calls `finishLoading`.
 */
async function reload(
  page,
  { hash = '#p80', css = '', tail = '', onReload = '', isSlow, areRowsLate } = {},
) {
  let isReload = false;
  let finish;
  const finished = new Promise((resolve) => {
    finish = resolve;
  });
  page.serve('/finish', () => {
    finish();
    return 'finished';
  });
  page.serve('/picture', async (_, response) => {
    await finished;
    response.end();
  });
  const html = () => `<!doctype html><html data-scrollet-restore data-settings="none">
      <link rel="icon" href="data:,"><style>body, p { margin: 0 } p { height: 50px } ${css}</style>
      <script>
        const afterFrames = (count, then) =>
          count ? requestAnimationFrame(() => afterFrames(count - 1, then)) : then();
        const onParsed = (then) => addEventListener('DOMContentLoaded', () => afterFrames(10, then));
        const whenAt = (offset, then) =>
          scrollY === offset ? then() : afterFrames(1, () => whenAt(offset, then));
        const finishLoading = () => fetch('/finish');
        ${isReload ? onReload : ''}
      </script>
      <script src="/dist/embed/restore.js"></script>
      <main>${Array.from({ length: 200 }, (_, key) => rowFor(key)).join('')}</main>
      ${isReload && isSlow ? '<img src="/picture" hidden>' : ''}<a id="away" href="/other"></a>${tail}`;
  page.serve('/rows', (_, response) => (areRowsLate ? sendRowsLate(html(), response) : html()));
  await page.goto(`/rows${hash}`);
  await page.run(() => frames(3).then(() => settle()));
  await page.run(() => scrollTo({ top: 1010, behavior: 'instant' }));
  await page.frames(3);
  isReload = true;
  await go(page, 'reload', 'main');
  await page.until(() => document.readyState === 'complete');
  return page.run(() => frames(10).then(() => settle()));
}

const links = {
  'an id': {},
  'a named anchor': { hash: '#n80' },
  'a word in a tall line': {
    hash: '#n80',
    css: "p { line-height: 50px } p a::after { content: 'word' }",
  },
  'the top': { hash: '#top' },
  'the last row': { hash: '#p199' },
  'padding and a margin': { css: 'html { scroll-padding-top: 10% } p { scroll-margin-top: 30px }' },
  'smooth scrolling': { css: 'html { scroll-behavior: smooth }' },
};

/** Each makes a script that runs the app's code at that moment. */
const moments = {
  DOMContentLoaded: (code) => `addEventListener('DOMContentLoaded', () => { ${code} })`,
  'DOMContentLoaded, after the embed': (code) =>
    `document.addEventListener('DOMContentLoaded', () => ${moments.DOMContentLoaded(code)})`,
  load: (code) => `addEventListener('load', () => { ${code} })`,
};

const rewriteTo = (url, method = 'replaceState') =>
  `history.${method}(history.state, '', '${url}')`;

for (const [name, link] of Object.entries(links))
  test(`the row shows before a slow picture has come, and after: ${name}`, async (page) => {
    const onReload = 'onParsed(() => { window.early = scrollY; finishLoading(); })';
    const offset = await reload(page, { ...link, isSlow: true, onReload });
    assert.equal([await page.run(() => window.early), offset], [1010, 1010]);
  });

for (const [name, link] of Object.entries(links))
  test(`the row shows on a page that loads at once: ${name}`, async (page) =>
    assert.is(await reload(page, link), 1010));

test('the row shows after a style sheet that comes late', async (page) => {
  page.serve('/late.css', () => pause(400, 'p { color: gray }'));
  assert.is(await reload(page, { tail: '<link rel="stylesheet" href="/late.css">' }), 1010);
});

// WebKit's own does so only now and then.
test('the row is back after a jump to the hash that is queued behind the first frame', async (page) => {
  const onReload = `addEventListener('pageshow', () =>
    afterFrames(1, () => setTimeout(() => p80.scrollIntoView())))`;
  assert.is(await reload(page, { onReload }), 1010);
});

for (const event of ['DOMContentLoaded', 'load'])
  test(`the row shows though a rewrite of the URL drops the hash at ${event}`, async (page) => {
    const onReload = moments[event](rewriteTo('/rows'));
    assert.is(await reload(page, { onReload }), 1010);
  });

for (const [name, link] of [['names another row'], ['adds a hash', { hash: '' }]]) {
  test(`the row shows though a rewrite of the URL ${name} at load`, async (page) => {
    const onReload = moments.load(rewriteTo('#p120'));
    assert.is(await reload(page, { ...link, onReload }), 1010);
  });

  // WebKit's jump then goes to the new hash, and nothing tells it from the app's scroll there.
  test(`a rewrite of the URL that ${name} at DOMContentLoaded is left to the browser`, async (page) => {
    const onReload = moments.DOMContentLoaded(rewriteTo('#p120'));
    assert.is(await reload(page, { ...link, onReload }), page.engine === 'webkit' ? 6000 : 1010);
  });
}

for (const event of ['DOMContentLoaded', 'load'])
  for (const move of ["location.hash = 'p120'", "location.replace('#p120')"])
    test(`${move} at ${event} stands`, async (page) => {
      const onReload = moments[event](move);
      assert.is(await reload(page, { onReload }), 6000);
    });

for (const [moment, at] of Object.entries(moments))
  for (const [name, hash, offset, link] of [
    ['another row', '#p120', 6000],
    ['a named anchor', '#n120', 6000, { css: 'p a { display: block }' }],
    ['a row, from no hash', '#p120', 6000, { hash: '' }],
    ['the top, from no hash', '#top', 0, { hash: '' }],
    ['another row, smoothly', '#p120', 6000, links['smooth scrolling']],
    ['a row near a word', '#p82', 4100, links['a word in a tall line']],
  ])
    test(`the app rewrites the URL and scrolls at ${moment}: ${name}`, async (page) => {
      const onReload = at(`${rewriteTo(hash)}; scrollTo(0, ${offset})`);
      assert.is(await reload(page, { ...link, onReload }), offset);
    });

for (const [name, offset, css] of [
  ['scroll to the start', 0],
  ['smooth scroll', 6000, links['smooth scrolling'].css],
])
  test(`the app's ${name} stands when the rows come with the end of the page`, async (page) => {
    const onReload = moments.DOMContentLoaded(`scrollTo(0, ${offset})`);
    assert.is(await reload(page, { hash: '', css, onReload, areRowsLate: true }), offset);
  });

for (const wait of ['setTimeout', 'requestAnimationFrame'])
  for (const method of ['replaceState', 'pushState'])
    test(`the app sets a hash with ${method}, and scrolls there after ${wait}`, async (page) => {
      const onReload = moments.DOMContentLoaded(
        `${rewriteTo('#p120', method)}; ${wait}(() => p120.scrollIntoView())`,
      );
      assert.is(await reload(page, { onReload }), 6000);
    });

for (const [name, move, offset, link] of [
  ['a scroll', 'scrollTo(0, 2000)', 2000],
  ['a scroll to the start', 'scrollTo(0, 0)', 0],
  ['a scroll to near the target', 'scrollTo(0, 3920)', 3920],
  ['another hash', "location.hash = 'p120'", 6000],
  ['another hash in the same entry', "location.replace('#p120')", 6000],
  ['a smooth scroll towards the target', 'scrollTo(0, 2000)', 2000, links['smooth scrolling']],
  ['a scroll to the start under a route', 'scrollTo(0, 0)', 0, { hash: '#/rows' }],
])
  test(`${name} by the app stands when the picture comes`, async (page) => {
    const onReload = `onParsed(() => { ${move}; whenAt(${offset}, () => afterFrames(3, finishLoading)); })`;
    assert.is(await reload(page, { ...link, isSlow: true, onReload }), offset);
  });

test("once it has loaded, the app can go to the hash's target", async (page) => {
  await reload(page);
  await scroll(page, 4000);
  assert.is(await page.run(() => settle()), 4000);
});

test('Back from another document returns to the row', async (page) => {
  page.serve('/other', () => '<link rel="icon" href="data:,"><html data-settings="none"><article>');
  await reload(page);
  await scroll(page, 1510);
  await go(page, '#away', 'article');
  await go(page, 'back', 'main');
  assert.is(await page.run(() => frames(3).then(() => settle())), 1510);
});

test("the app's scroll stands on a page that is shown again from the cache", async (page) => {
  await reload(page);
  const offset = await page.run(async () => {
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    scrollTo(0, 2000);
    await frames(3);
    return settle();
  });
  assert.is(offset, 2000);
});

test('a page that is shown again from the cache is at its row, whatever has grown', async (page) => {
  await reload(page, { hash: '', css: 'html { overflow-anchor: none }' });
  await scroll(page, 1510);
  const offset = await page.run(async () => {
    dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    $('#p0').style.height = '150px';
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await frames(3);
    return settle();
  });
  assert.is(offset, 1610);
});

test.run();
