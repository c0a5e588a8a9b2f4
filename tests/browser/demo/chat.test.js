import * as assert from 'uvu/assert';
import { all, box, demo, demoSuite, gap, open, visit, wheelUntil } from './demo.js';

// Set on the page's window.
const { letThrough } = globalThis;

const test = demoSuite('demo: chat');

const answered = () => all('.message').at(-1).getAttribute('aria-busy') === 'false';

test('the chat sends text as text, and follows an answer and its late image', async (page) => {
  await open(page, 'chat');
  await page.click('.composer textarea');
  await page.type('<b>photo\n');
  await page.until(() => all('.message').at(-1).querySelector('img').naturalWidth);
  await page.frames(2);

  assert.is(await page.run(() => all('.message p').at(-2).textContent), '<b>photo');
  assert.is(await page.run(() => $('.composer textarea').value), '');
  assert.ok((await page.run(() => gap('.chat'))) <= 1);
});

test('the chat lets the reader leave an answer, and takes them back', async (page) => {
  await open(page, 'chat');
  const goOn = demo.hold('answer', 30);
  await page.click('.suggestion');
  await page.until(() => all('.message').at(-1).textContent.includes('two jobs'));
  await page.wheel('.chat', { y: -120 });
  await page.until(() => $('.chat [data-jump] button'));
  const offset = await page.run(() => settle('.chat'));
  goOn();
  await page.until(answered);
  assert.is(await page.run(() => $('.chat').scrollTop), offset);

  await page.click('.chat [data-jump] button');
  await page.until(() => gap('.chat') <= 1 && !$('.chat [data-jump] button'));
});

test('the chat stops at the start of a long answer when switched to', async (page) => {
  await open(page, 'chat');
  await page.click('#chat [role="switch"]');
  await page.click('.suggestion');
  await page.until(answered);

  const [below, left] = await page.run(() => [
    all('.message').at(-2).getBoundingClientRect().top - box('.chat').top,
    gap('.chat'),
  ]);
  assert.ok(below >= 0 && below <= 40, `the question is ${below}px from the top`);
  assert.ok(left > 100, `${left}px of the answer are left to read`);
});

test('history loads above the reader without moving a pixel', async (page) => {
  await open(page, 'chat');
  // The reply is held back until the reader has come to rest.
  await page.run(() => {
    const { fetch } = window;
    const gate = new Promise((resolve) => (window.letThrough = resolve));
    window.fetch = (...args) => gate.then(() => fetch(...args));
  });
  await wheelUntil(page, '.chat', { y: -400 }, () => $('.chat').scrollTop === 0);
  await page.until(() => $('.chat .more').dataset.status === 'loading');

  const [added, moved] = await page.run(async () => {
    const rows = all('.message');
    const top = () => rows[0].getBoundingClientRect().top;
    const start = top();
    let moved = 0;
    letThrough();
    while ($('.message') === rows[0] || all('.message img').some((image) => !image.complete)) {
      await painted();
      moved = Math.max(moved, Math.abs(top() - start));
    }
    return [all('.message').length - rows.length, moved];
  });
  assert.is(added, 10);
  assert.ok(moved <= 1, `the row moved ${moved}px`);
});

const topOfRow = (id) => Math.round(box(`.chat [data-row="${id}"]`).top - box('.chat').top);

async function openReadings(page) {
  await open(page, 'chat');
  await page.click('.talks button:last-child');
  await page.until(() => $('.quote') && gap('.chat') <= 1);
}

/** Follows the quote of the readings into history that was not loaded. */
async function openPast(page) {
  await openReadings(page);
  await page.click('.quote');
  await page.until(() => $('.chat [data-row="23"]'));
}

async function tryAgain(page, mend) {
  await page.until(() => $('.latest').textContent.includes('Try again'));
  mend();
  await page.click('.latest');
}

test('a quote leads into unloaded history, which pages down, and there is a way back', async (page) => {
  await openPast(page);
  assert.is(await page.run(() => settle('.chat')).then(() => page.run(topOfRow, 23)), 0);
  await wheelUntil(page, '.chat', { y: 300 }, () => !!$('.chat [data-row="43"]'));
  assert.ok(await page.run(() => gap('.chat') > 100 && !$('.chat [data-row="53"]')));
  await page.click('.latest');
  await page.until(() => $('.quote') && gap('.chat') <= 1 && !$('.latest'));
});

test('a conversation keeps its place through a switch and a reload', async (page) => {
  await openPast(page);
  await page.wheel('.chat', { y: 120 });
  await page.until(() => box('.chat [data-row="23"]').top < box('.chat').top - 10);
  await page.run(() => settle('.chat'));
  const top = await page.run(topOfRow, 26);
  await page.click('.talks button');
  await page.until(() => !$('.latest') && gap('.chat') <= 1);
  await page.click('.talks button:last-child');
  assert.ok(Math.abs((await page.run(topOfRow, 26)) - top) <= 1, 'after the switch');
  await visit(page);
  await page.until(() => $('.chat [data-row="26"]'));
  assert.ok(Math.abs((await page.run(topOfRow, 26)) - top) <= 1, 'after the reload');
});

const said = () => all('.message p').map((text) => text.textContent);
const focusOf = () => document.activeElement.dataset.row ?? document.activeElement.className;

test('what was said is there after a reload, at the same place', async (page) => {
  await open(page, 'chat');
  await page.click('.suggestion');
  await page.until(answered);
  await wheelUntil(page, '.chat', { y: -100 }, () => gap('.chat') > 60);
  const before = await page.run(said);
  const top = await page.run(topOfRow, 'question-0');
  await visit(page);
  await page.until(() => $('.chat [data-row="39"]'));
  assert.equal((await page.run(said)).slice(-4), before.slice(-4));
  assert.ok(Math.abs((await page.run(topOfRow, 'question-0')) - top) <= 1);
});

test('an answer that a reload cuts off says so', async (page) => {
  await open(page, 'chat');
  demo.hold('answer', 5);
  await page.click('.suggestion');
  await page.until(() => all('.message').at(-1).textContent.includes('two jobs'));
  await visit(page);
  await page.until(() => $('.chat [data-row="39"]'));
  assert.match(await page.run(() => all('.message').at(-1).textContent), /two jobs.*cut off/);
  assert.ok(await page.run(answered));
});

test('each conversation keeps its draft through a switch and a reload', async (page) => {
  const draft = () => page.run(() => $('.composer textarea').value);
  await open(page, 'chat');
  await page.click('.composer textarea');
  await page.type('hm');
  await page.click('.talks button:last-child');
  assert.is(await draft(), '');
  await page.click('.talks button');
  assert.is(await draft(), 'hm');
  await visit(page);
  assert.is(await draft(), 'hm');
});

test('two quick questions from the past get a row each', async (page) => {
  await openPast(page);
  const goOn = demo.hold('history');
  await page.click('.composer textarea');
  await page.type('a\nb\n');
  goOn();
  await page.until(() => $('.quote') && $('[data-row^="question"]'));
  await page.until(() => !$('.message[aria-busy="true"]'));
  const ids = await page.run(() => all('[data-row^="question"]').map((row) => row.dataset.row));
  assert.equal([ids.length, new Set(ids).size], [4, 4]);
});

test('switching the question at the top off takes its space away', async (page) => {
  const below = () => box('.chat').bottom - all('.message').at(-1).getBoundingClientRect().bottom;
  await open(page, 'chat');
  await page.click('#chat [role="switch"]');
  await page.click('.composer textarea');
  await page.type('a\n');
  await page.until(answered);
  assert.ok((await page.run(below)) > 60);
  await page.click('#chat [role="switch"]');
  await page.frames(3);
  assert.ok((await page.run(below)) < 12);
});

test('a quoted message is marked and focused, and the way back leaves focus in the chat', async (page) => {
  const colourOf = (id) => getComputedStyle($(`.chat [data-row="${id}"]`)).backgroundColor;
  await openPast(page);
  await page.frames(3);
  assert.is(await page.run(focusOf), '23');
  assert.is.not(await page.run(colourOf, 23), await page.run(colourOf, 25));
  await page.click('.latest');
  await page.until(() => !$('.latest'));
  assert.is(await page.run(focusOf), 'chat');
});

test('trying again after a failure reaches the quote', async (page) => {
  await openReadings(page);
  const mend = demo.fail('history');
  await page.click('.quote');
  await tryAgain(page, mend);
  await page.until(() => document.activeElement.dataset.row === '23');
  assert.is(await page.run(topOfRow, 23), 0);
});

test('trying again after a failure reaches the saved place', async (page) => {
  await openPast(page);
  await page.until(() => sessionStorage.getItem('place-readings').includes('"23"'));
  const mend = demo.fail('history');
  await visit(page);
  await tryAgain(page, mend);
  await page.until(() => $('.message'));
  assert.is(await page.run(topOfRow, 23), 0);
});

test('a question shows while the history fails, and after it has come', async (page) => {
  await openPast(page);
  const mend = demo.fail('history');
  await page.click('.composer textarea');
  await page.type('a\n');
  await page.until(() => $('.latest').textContent.includes('Try again'));
  assert.ok((await page.run(said)).includes('a'));
  await tryAgain(page, mend);
  await page.until(() => $('.quote') && gap('.chat') <= 1 && !$('.latest'));
  assert.is((await page.run(said)).at(-2), 'a');
});

test.run();
