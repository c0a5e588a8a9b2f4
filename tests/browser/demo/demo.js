import { setTimeout as sleep } from 'node:timers/promises';
import axe from 'axe-core';
import * as assert from 'uvu/assert';
import { HttpError } from '../../../demo/server/http.js';
import { startDemo } from '../../../demo/server/index.js';
import { browserSuite } from '../../support/browser.js';

// Set on the page's window by `visit`.
export const { all, box, gap, requested } = globalThis;

/** A point beside the sections, where the wheel scrolls the page. */
export const MARGIN = { x: 215, y: 400 };

/** What stands in for the server's pause, by a part of the request's URL. */
const rules = new Map();

function addRule(text, rule) {
  rules.set(text, rule);
  return () => void rules.delete(text);
}

/** The running server. Its pauses last a moment, unless a test holds or fails them. */
export const demo = {
  address: '',
  /** Holds back the replies whose URL has `text`, after `passes` pauses. Returns how to let them go. */
  hold(text, passes = 0) {
    let release;
    const released = new Promise((resolve) => (release = resolve));
    addRule(text, () => passes-- > 0 || released);
    return release;
  },
  /** Fails the requests whose URL has `text`. Returns how to stop that. */
  fail: (text) =>
    addRule(text, () => {
      throw new HttpError(503, 'The test asked for this failure.');
    }),
};

async function pause(_milliseconds, url) {
  await sleep(4);
  for (const [text, rule] of rules) if (url.includes(text)) await rule();
}

export function demoSuite(name) {
  const test = browserSuite(name, { timeout: 300_000, long: 'The demo' });
  let server;
  test.before(async () => {
    server = await startDemo(0, undefined, pause);
    demo.address = server.address;
  });
  test.after(() => server.close());
  return test;
}

/** Runs in the page. */
function addHelpers() {
  window.all = (selector) => [...document.querySelectorAll(selector)];
  window.box = (selector) => $(selector).getBoundingClientRect();
  window.gap = (selector) => {
    const { scrollHeight, clientHeight, scrollTop } = $(selector);
    return scrollHeight - clientHeight - scrollTop;
  };
  window.requested = (text) =>
    performance.getEntriesByType('resource').filter(({ name }) => name.includes(text)).length;
}

/** Loads a page of the demo, with whatever earlier pages have stored. */
export async function visit(page, path = '') {
  await page.goto(demo.address + path);
  await page.run(addHelpers);
}

/** Reloads the history's entry, which `visit` would replace. */
export async function reload(page) {
  await page.run(() => {
    window.isLeaving = true;
    setTimeout(() => location.reload());
  });
  const isBack = () => !window.isLeaving && document.readyState === 'complete';
  // A call fails while its document goes away.
  while (!(await page.run(isBack).catch(() => false))) await sleep(25);
  await page.run(addHelpers);
}

/** The first thing in a test: a page of the demo, with nothing stored and no reply held. */
export async function start(page, path, [width, height] = [1000, 760]) {
  rules.clear();
  page.untilTimeout = 30_000;
  await page.resize(width, height);
  await page.goto(`${demo.address}icon.svg`);
  await page.run(() => {
    sessionStorage.clear();
    localStorage.clear();
  });
  await visit(page, path);
}

export async function goTo(page, id) {
  await page.click(`.contents [href="#${id}"]`);
  await page.until((id) => $('.contents [aria-current]').hash === `#${id}`, id);
}

/** Starts at a section of the main page; at the chat, once its history and late image are in. */
export async function open(page, id) {
  await start(page);
  if (id) await goTo(page, id);
  if (id === 'chat') await page.until(() => $('.message img').naturalWidth && gap('.chat') <= 1);
}

/** Turns the wheel until a condition holds, as engines differ in how far one turn goes. */
export async function wheelUntil(page, target, distance, condition) {
  for (let turn = 0; turn < 60; turn++) {
    if (await page.run(condition)) return;
    await page.wheel(target, distance);
    await page.run(
      (scroller) => settle(scroller ?? undefined),
      typeof target === 'string' ? target : null,
    );
  }
  assert.unreachable(`Sixty turns of the wheel did not bring about ${condition}`);
}

/** Checks the page with axe-core in both themes. */
export async function assertAccessible(page) {
  await page.run(new Function(axe.source));
  const themes = [];
  for (const _ of ['one theme', 'the other']) {
    await page.click('.theme');
    themes.push(await page.run(() => getComputedStyle(document.documentElement).colorScheme));
    const found = await page.run(async () => {
      const { violations } = await axe.run({ resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    });
    assert.equal(found, []);
  }
  assert.equal(themes.sort(), ['dark', 'light']);
}
