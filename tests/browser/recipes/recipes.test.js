import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { chat, gap, topOf } from '../follow/chat.rig.js';
import { loadSample } from './load.js';

// Set on the page's window.
const { recipe } = globalThis;

const test = browserSuite('recipes');

const load = (page, name, more) =>
  loadSample(page, 'docs/recipes.md', `export function ${name}`, more);

const queryOf = (request) => new URL(request.url, 'http://localhost').searchParams;
const json = (value) => ({ type: 'application/json', body: JSON.stringify(value) });
const range = (from, count) => Array.from({ length: count }, (_, index) => from + index);

test('the AI chat holds each question at the top while its answer streams', async (page) => {
  let answering;
  page.serve('/api/answer', (_, response) => {
    answering = response.writeHead(200, { 'content-type': 'text/event-stream' });
    answering.write('line\n'.repeat(5));
  });
  await load(page, 'Assistant');
  await page.run(() => render(h(recipe.Assistant), mount('<div></div>')));
  for (const turn of [0, 1]) {
    await page.click('input');
    await page.type('why\n');
    await page.until((turn) => document.querySelectorAll('p')[turn]?.textContent, turn);
    answering.end('line\n'.repeat(60));
    await page.until(
      (turn) => document.querySelectorAll('p')[turn].offsetHeight > 900 && !$('button').hidden,
      turn,
    );
  }
  assertWithinPixel(await page.run(() => topOf($('[data-row="1"]')) - topOf($('[role=log]')) - 24));
  await page.click('button');
  await page.until(() => gap($('[role=log]')) <= 1);
});

test('the infinite query asks for each page once, and again after a failure', async (page) => {
  let fails = true;
  page.serve('/api/posts', (request) => {
    const number = Number(queryOf(request).get('page'));
    if (number === 2 && fails) return { status: 503, body: '' };
    const posts = range(number * 30, 30).map((id) => ({ id, title: `Post ${id}` }));
    return json({ posts, next: number < 2 ? number + 1 : null });
  });
  await load(
    page,
    'Posts',
    "export { QueryClient, QueryClientProvider } from '@tanstack/preact-query';",
  );
  await page.run(() => {
    const client = new recipe.QueryClient({ defaultOptions: { queries: { retry: false } } });
    render(h(recipe.QueryClientProvider, { client }, h(recipe.Posts)), mount('<div></div>'));
  });
  await page.until(() => document.querySelectorAll('p').length === 60);
  await page.wheel({ x: 200, y: 200 }, { y: 3000 });
  await page.until(() => $('[data-status=error]'));
  await page.run(() => settle().then(() => $('button').scrollIntoView()));
  fails = false;
  await page.click('button');
  await page.until(() => document.querySelectorAll('p').length === 90 && !$('[data-status]'));
  assert.equal(
    page.requests('/api/posts'),
    [0, 1, 2, 2].map((number) => `/api/posts?page=${number}`),
  );
});

test('every section becomes current in turn, the short last ones too', async (page) => {
  await loadSample(page, 'docs/scroll-spy.md', 'export function Contents');
  const seen = await page.run(async () => {
    const sections = [900, 700, 90, 60, 60].map((height, index) =>
      mount(`<section id="part${index}" title="${index}" style="height:${height}px"></section>`),
    );
    render(h(recipe.Contents, { sections }), mount('<div style="position:fixed;top:0"></div>'));
    let seen = '';
    for (let top = 0; top < 1230; top += 20) {
      await painted(() => scrollTo(0, top));
      await frame();
      if (!seen.endsWith($('[aria-current]').text)) seen += $('[aria-current]').text;
    }
    return seen;
  });
  assert.is(seen, '01234');
});

test('the thread opens at its link, and pages either way without moving the reader', async (page) => {
  const messagesFrom = (from) => range(from, 60).map((id) => ({ id, text: `Message ${id}` }));
  page.serve('/api/messages', (request) => {
    const [before, after] = ['before', 'after'].map((name) => queryOf(request).get(name));
    return json({
      messages: messagesFrom(before ? before - 60 : +after + 1),
      more: after === '159',
    });
  });
  await load(page, 'Thread');
  const opened = await page.run(async (around) => {
    await painted(() => render(h(recipe.Thread, { linked: 120, around }), mount('<div></div>')));
    chat.log = $('[role=log]');
    return topOf($('[data-row="120"]')) - topOf(chat.log);
  }, messagesFrom(100));
  assertWithinPixel(opened);
  for (const [offset, held, brought] of [
    [1e6, 159, 219],
    [1e6, 219, 279],
    [0, 100, 40],
  ]) {
    const moved = await page.run(
      async (offset, held, brought) => {
        chat.log.scrollTop = offset;
        const before = topOf($(`[data-row="${held}"]`));
        while (!$(`[data-row="${brought}"]`)) await frame();
        await settle(chat.log);
        return topOf($(`[data-row="${held}"]`)) - before;
      },
      offset,
      held,
      brought,
    );
    assertWithinPixel(moved);
  }
  assert.is(page.requests('/api/messages').length, 3);
});

test('the thread goes back to the present, and has history from there', async (page) => {
  const messagesFrom = (from) => range(from, 60).map((id) => ({ id, text: `Message ${id}` }));
  page.serve('/api/messages', (request) => {
    const [before, after] = ['before', 'after'].map((name) => queryOf(request).get(name));
    const from = after ? +after + 1 : (before ?? 1000) - 60;
    return json({ messages: messagesFrom(from), more: true });
  });
  await load(page, 'Thread');
  await page.run(async (around) => {
    await painted(() => render(h(recipe.Thread, { linked: 120, around }), mount('<div></div>')));
    chat.log = $('[role=log]');
  }, messagesFrom(100));
  await page.click('[role=log] + button');
  await page.until(() => $('[data-row="999"]') && gap() <= 1 && $('[data-following]'));
  await page.run(() => settle(chat.log).then(() => chat.log.scrollTo(0, 0)));
  await page.until(() => $('[data-row="880"]'));
  const rows = await page.run(() => [...chat.log.querySelectorAll('p')].map((p) => +p.dataset.row));
  assert.equal(rows, range(880, 120));
  await page.click('[data-jump] button');
  await page.until(() => gap() <= 1 && $('[data-following]'));
});

async function openResults(page, hero) {
  await load(page, 'Results');
  await page.run((hero) => {
    mount(`<header style="height:${hero}px"></header>`);
    const host = mount('<main></main>');
    const names = Array.from({ length: 3000 }, (_, id) => `${id % 2 ? 'odd' : 'even'} ${id}`);
    window.impressions = [];
    navigator.sendBeacon = (_, name) => window.impressions.push(name);
    window.search = (query) => painted(() => render(h(recipe.Results, { names, query }), host));
    return window.search('');
  }, hero);
}

for (const hero of [300, 900])
  test(`a filter leaves a hero of ${hero}px, and brings a reader below it to the first result`, async (page) => {
    await openResults(page, hero);
    const offsets = await page.run(async () => {
      const atFirst = await settle();
      scrollTo(0, 100);
      for (const query of ['99', 'odd']) await window.search(query);
      const inHero = await settle();
      scrollTo(0, 20_000);
      await settle();
      await window.search('');
      await settle();
      return { atFirst, inHero: inHero - 100, firstResult: topOf($('[data-row="even 0"]')) };
    });
    assertWithinPixel(offsets);
  });

test('a product that remounts is counted once', async (page) => {
  await openResults(page, 0);
  await page.until(() => window.impressions.includes('odd 3'));
  await page.run(() => scrollTo(0, 20_000));
  await page.until(() => !$('[data-row="odd 3"]'));
  await page.run(() => scrollTo(0, 0));
  await page.until(() => $('[data-row="odd 3"]'));
  // A row that comes into view later is counted later, so it ends the wait.
  await page.run(async () => {
    await settle();
    window.later = [...document.querySelectorAll('p')].find((row) => topOf(row) > innerHeight);
    window.later.scrollIntoView({ block: 'end' });
  });
  await page.until(() => window.impressions.includes(window.later.textContent));
  const impressions = await page.run(() => window.impressions);
  assert.equal(impressions, [...new Set(impressions)]);
});

for (const [when, lengths] of Object.entries({
  'is there': [900],
  'comes within a burst': [0, 200, 900],
  'comes last in a burst': [200, 501],
}))
  test(`the log goes to a linked line that ${when}, and stays`, async (page) => {
    await load(page, 'BuildLog');
    const { gaps, top, moved } = await page.run(async (lengths) => {
      const host = mount('<div></div>');
      async function show(length) {
        const lines = Array.from({ length }, (_, index) => `Line ${index}`);
        await painted(() => render(h(recipe.BuildLog, { lines, linked: 500 }), host));
        await settle(host.firstChild);
      }
      const gaps = [];
      for (const length of lengths) {
        await show(length);
        if (length <= 500) gaps.push(gap(host.firstChild));
      }
      const topOfLine = () => $('[data-row="500"]')?.getBoundingClientRect().top ?? -1e4;
      const top = topOfLine();
      await show(2000);
      return { gaps, top, moved: topOfLine() - top };
    }, lengths);
    assert.ok(top >= 0 && top < 400, `The line is at ${top}.`);
    assertWithinPixel({ ...gaps, moved });
  });

test('in React itself a list takes an extra, and draws new items with no scroll', async (page) => {
  await loadSample(
    page,
    'docs/react.md',
    'export function Names',
    `export { createElement, StrictMode } from 'react';
    export { flushSync } from 'react-dom';
    export { createRoot } from 'react-dom/client';`,
  );
  const seen = await page.run(async () => {
    const { createElement, createRoot, flushSync, Names, StrictMode } = recipe;
    const root = createRoot(mount('<div></div>'));
    window.show = (items, total) =>
      painted(() =>
        flushSync(() =>
          root.render(createElement(StrictMode, {}, createElement(Names, { items, total }))),
        ),
      );
    const seen = [];
    for (const [items, total] of [
      [['a', 'b'], 9],
      [['c', 'd'], 9],
      [['c', 'd', 'e'], 7],
    ]) {
      await window.show(items, total);
      seen.push(
        `${$('[role=list]').textContent} of ${$('[data-row]').getAttribute('aria-setsize')}`,
      );
      await settle();
    }
    await window.show(
      Array.from({ length: 5000 }, (_, index) => `Name ${index}`),
      5000,
    );
    return seen;
  });
  assert.equal(seen, ['ab of 9', 'cd of 9', 'cde of 7']);
  await page.run(() => scrollTo(0, 30_000));
  await page.until(() => Number(document.elementFromPoint(9, 300).dataset.row) > 500);
});

test('a paged feed loads as far as the row that is restored, and then stops', async (page) => {
  await load(page, 'Titles');
  await page.run(() => {
    const host = mount('<div></div>');
    window.start = (count) => {
      const loaded = signals.signal(count);
      const load = async () => {
        await sleep(20);
        loaded.value += 100;
        return loaded.value < 3000;
      };
      const titles = () => Array.from({ length: loaded.value }, (_, id) => `${id}`);
      render(null, host);
      render(
        h(() => h(recipe.Titles, { titles: titles(), load })),
        host,
      );
    };
    window.start(600);
  });
  const top = await page.run(async () => {
    await frames(2);
    $('[data-row="450"]').scrollIntoView();
    await settle();
    const top = topOf($('[data-row="450"]'));
    window.start(100);
    return top;
  });
  await page.until(() => $('[data-row="450"]'));
  await page.run(() => settle());
  assertWithinPixel((await page.run(() => topOf($('[data-row="450"]')))) - top);
  assert.not.ok(await page.run(() => !!$('[data-row="2999"]')));
});

test.run();
