import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { chat, openChat, rows, worstGap } from '../follow/chat.rig.js';
import { everything } from './everything.rig.js';
import { openLedger } from './ledger.rig.js';

// Set on the page's window.
const { ledger, mounted } = globalThis;

const test = browserSuite('leaks', { timeout: 600_000, long: 'The hunt for leaks' });

const NOTHING = { observers: 0, listeners: [], timers: 0, frames: 0, animations: 0 };

/** Runs in the page. Every 25th cycle stays for some frames, so that its work is under way. */
async function cycle(count) {
  window.ledger = openLedger();
  window.mounted = [];
  const main = mount('<main></main>');
  const isUnderWay = ({ timers, animations }) => timers && animations;
  let busiest;
  for (let index = 0; index < count; index++) {
    render(everything(true), main);
    for (const element of main.querySelectorAll('*')) mounted.push(new WeakRef(element));
    if (index % 25 === 0) {
      await frames(3);
      // Observers report in tasks of their own, which a busy machine puts off.
      for (let left = 60; left && !isUnderWay(ledger.held()); left--) await frame();
      busiest = ledger.held();
    }
    render(null, main);
    await undefined;
  }
  // Preact runs effects and their cleanups from a frame and a timer of its own.
  await frames(3);
  await sleep(250);
  return { busiest, left: ledger.held() };
}

async function collectGarbage(page) {
  // Nodes and their wrappers go in separate collections.
  for (let round = 0; round < 3; round++) {
    await page.frames(2);
    await page.cdp.send('HeapProfiler.collectGarbage');
  }
}

test('1,000 cycles of every component leave no observer, listener, timer, animation or node', async (page) => {
  const { busiest, left } = await page.run(cycle, 1000);
  assert.ok(
    busiest.observers && busiest.listeners[0] && busiest.timers && busiest.animations,
    JSON.stringify(busiest),
  );
  assert.equal(left, NOTHING);
  // Only Chromium can be told to collect garbage.
  if (page.engine !== 'chromium') return;
  await collectGarbage(page);
  const kept = await page.run(() => mounted.flatMap((each) => each.deref()?.outerHTML ?? []));
  assert.equal(kept.slice(0, 3), []);
});

test.onlyIn(
  'chromium',
  'collecting garbage needs CDP',
  'observers that stay in use keep no unmounted node alive',
  async (page) => {
    await page.run(async () => {
      // The first subscribers open the observers that the later ones keep open.
      const [first, later] = [mount('<main></main>'), mount('<main></main>')];
      render(everything(true), first);
      render(everything(true), later);
      await frames(3);
      window.mounted = [...first.querySelectorAll('*')].map((element) => new WeakRef(element));
      render(null, first);
      await sleep(250);
    });
    await collectGarbage(page);
    const kept = await page.run(() => mounted.flatMap((each) => each.deref()?.outerHTML ?? []));
    assert.equal(kept.slice(0, 3), []);
    assert.is(await page.run(() => live().mutation), 1);
  },
);

test('an idle page with every feature runs no timer, frame or layout read', async (page) => {
  await page.run(() => {
    window.ledger = openLedger();
    render([everything(false), h('div', { style: 'height:2000px' })], mount('<main></main>'));
  });
  await page.until(() => $('img').dataset.status === 'loaded');
  await page.wheel({ x: 700, y: 20 }, { y: 30 });
  await page.until(() => scrollY > 0);
  await page.run(() => settle());
  // The harness waits with frames and timers that the ledger does not count.
  const { before, idle, held } = await page.run(async () => {
    await sleep(700);
    const before = ledger.work.splice(0).length;
    await sleep(700);
    return { before, idle: ledger.work, held: ledger.held() };
  });
  assert.ok(before, 'the ledger saw no work at all');
  assert.equal([idle, held.timers, held.frames], [[], 0, 0]);
});

test('a capped log fed 100,000 lines stays pinned, with flat memory', async (page) => {
  const feed = (lines) =>
    page.run((lines) => worstGap(() => chat.list.append(...rows(500, 20)), lines / 500), lines);
  const memory = async () => {
    if (page.engine !== 'chromium') return;
    await collectGarbage(page);
    const { usedSize } = await page.cdp.send('Runtime.getHeapUsage');
    const { nodes } = await page.cdp.send('Memory.getDOMCounters');
    return { usedSize, nodes };
  };

  await page.run(() => openChat({}, { max: 600 }));
  const early = await feed(20_000);
  const before = await memory();
  assertWithinPixel({ early, late: await feed(80_000) });
  assert.equal(
    await page.run(() => [chat.list.children.length, live().targets.resize, chat.changes]),
    [600, 601, []],
  );
  const after = await memory();
  if (!after) return;
  assert.ok(after.nodes <= before.nodes, `${before.nodes} nodes became ${after.nodes}`);
  // Less than a pointer for each line.
  const growth = after.usedSize - before.usedSize;
  assert.ok(growth < 80_000 * 4, `the heap grew by ${growth} bytes`);
});

test.run();
