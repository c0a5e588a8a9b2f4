import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { add, app, follows, items, moveTo, set, topFor } from '../places/named-chat.rig.js';
import { missOf, moves, openMoves, rest } from './moves.rig.js';

const test = browserSuite('moves: the newest wins');

const SMOOTH = ['scrollTo', 'scrollToRow', 'scrollToIndex', 'scrollToEnd'];

for (const first of SMOOTH)
  for (const second of [...SMOOTH, 'startTurn'])
    test(`${second} ends a smooth ${first}`, async (page) => {
      const seen = await page.run(
        async (first, second) => {
          const seen = [];
          for (const behavior of second === 'startTurn' ? ['instant'] : ['instant', 'smooth']) {
            await openMoves({ virtual: [first, second].includes('scrollToIndex'), openAt: '10' });
            // One short frame into the glide, however slow the machine.
            let now = performance.now();
            performance.now = () => now;
            const older = moves[first](60, { behavior: 'smooth' });
            now += 16;
            await frame();
            delete performance.now;
            const newer = moves[second](120, { behavior });
            await rest(() => Math.abs(missOf(second, 120)) <= 1);
            const results = [(await older) ?? false, (await newer) ?? true];
            seen.push({ miss: Math.round(missOf(second, 120)), results, follows: follows() });
          }
          return seen;
        },
        first,
        second,
      );
      const follows = /End|Turn/.test(second);
      for (const each of seen) assert.equal(each, { miss: 0, results: [false, true], follows });
    });

for (const second of ['scrollTo', 'scrollToRow', 'scrollToIndex'])
  test(`${second} wins over a turn whose question has yet to come`, async (page) => {
    const miss = await page.run(async (second) => {
      await openMoves({ virtual: second === 'scrollToIndex' });
      app.store.startTurn('q');
      moves[second](120);
      await painted(() => add({ key: 'q', height: 50 }));
      await rest(() => true);
      return missOf(second, 120);
    }, second);
    assertWithinPixel(miss);
  });

for (const name of ['scrollTo', 'scrollToRow', 'scrollToIndex'])
  test(`a smooth ${name} leaves the end and reaches its row while rows come and go`, async (page) => {
    const seen = await page.run(async (name) => {
      await openMoves({ virtual: name === 'scrollToIndex' });
      const trip = moves[name](60, { behavior: 'smooth' });
      // The first rows come in the same handler, at the end.
      for (let turn = 0; turn < 6; turn++) {
        set({ rows: items(202 + turn * 4, turn === 3 ? 2 : -turn * 2) });
        await frame();
      }
      await rest(() => Math.abs(topFor(60)) <= 1);
      return [Math.round(topFor(60)), (await trip) ?? true, follows()];
    }, name);
    assert.equal(seen, [0, true, false]);
  });

for (const name of ['scrollTo', 'scrollToRow', 'scrollToIndex'])
  test(`a smooth ${name} leaves a growing end on a screen with short frames`, async (page) => {
    const seen = await page.run(async (name) => {
      let now = 0;
      performance.now = () => now;
      const seen = [];
      // The first step is then a pixel or two, which does not end following.
      for (const frameTime of [3, 4, 5]) {
        await openMoves({ virtual: name === 'scrollToIndex' });
        const trip = moves[name](60, { behavior: 'smooth' });
        for (let turn = 1; turn < 4; turn++) {
          set({ rows: items(200 + turn * 2) });
          now += frameTime;
          await frame();
        }
        now += 2000;
        seen.push([(await trip) ?? true, follows()]);
      }
      return seen;
    }, name);
    assert.equal(seen, Array(3).fill([true, false]));
  });

for (const name of SMOOTH)
  test(`the app's own scroll ends a smooth ${name}, also while rows arrive`, async (page) => {
    const offset = await page.run(async (name) => {
      await openMoves({ virtual: name === 'scrollToIndex' });
      await moveTo(3000);
      moves[name](150, { behavior: 'smooth' });
      await painted(() => {
        add({ key: 'new', height: 50 });
        $('#log').scrollTop = 500;
      });
      await sleep(100);
      return settle('#log');
    }, name);
    assert.is(offset, 500);
  });

for (const name of SMOOTH)
  test(`a smooth ${name} forges no scroll event`, async (page) => {
    const trust = await page.run(async (name) => {
      await openMoves({ virtual: true, openAt: '10' });
      const trust = new Set();
      addEventListener('scroll', (event) => trust.add(event.isTrusted), true);
      moves[name](120, { behavior: 'smooth' });
      await rest(() => Math.abs(missOf(name, 120)) <= 1);
      return [...trust];
    }, name);
    assert.equal(trust, [true]);
  });

test.run();
