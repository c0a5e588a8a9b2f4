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

test.run();
