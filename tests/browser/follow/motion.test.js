import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { timeByFrames } from '../shared/clock.rig.js';
import {
  chat,
  gap,
  grow,
  idleWork,
  isFollowing,
  lastRow,
  openChat,
  row,
  rows,
  scrollAway,
  topOf,
  worstDrift,
  worstGap,
} from './chat.rig.js';

const test = browserSuite('follow: motion and limits');

test('smooth following glides, catches up with a stream and then rests', async (page) => {
  const first = await page.run(async () => {
    timeByFrames();
    await openChat({}, { behavior: 'smooth' });
    const opening = gap();
    await painted(() => chat.list.append(...rows(20)));
    const behind = gap();
    await worstGap(() => grow(), 10);
    return { opening, behind };
  });
  assertWithinPixel(first.opening);
  assert.ok(first.behind > 100, `only ${first.behind}px behind`);
  await page.until(() => gap() < 1);
  await page.frames(3);
  assert.equal(await page.run(async () => [await idleWork(), chat.changes]), [0, []]);
});

test('a chat that is hidden in mid-glide shows its end again', async (page) => {
  await page.run(async () => {
    await openChat({}, { behavior: 'smooth' });
    await painted(() => chat.list.append(...rows(20)));
    chat.log.hidden = true;
    await frames(4);
    chat.log.hidden = false;
  });
  await page.until(() => gap() < 1);
});

test('initialBehavior glides to the end on opening', async (page) => {
  const behind = await page.run(async () => {
    timeByFrames();
    await openChat({}, { initialBehavior: 'smooth' });
    return gap();
  });
  assert.ok(behind > 100);
  await page.until(() => gap() < 1);
  assert.equal(await page.run(() => chat.changes), []);
});

test('with initial off it opens where it is, also when history is late', async (page) => {
  const seen = await page.run(async () => {
    const states = [];
    for (const [count, later] of [
      [40, 1],
      [0, 40],
      [6, 1],
    ]) {
      chat.log?.remove();
      await openChat({ count }, { initial: false });
      await painted(() => chat.list.append(...rows(later)));
      states.push([chat.log.scrollTop, isFollowing()]);
    }
    return states;
  });
  assert.equal(seen, [
    [0, false],
    [0, false],
    [50, true],
  ]);
});

test('a smooth jump that the reader interrupts stays cancelled', async (page) => {
  await page.run(async () => {
    await openChat();
    await scrollAway(0);
    // The end runs away, so that the jump is still under way however late the wheel comes.
    const runAway = () => {
      if (isFollowing()) grow(lastRow(), 2000);
      requestAnimationFrame(runAway);
    };
    runAway();
    chat.store.scrollToEnd({ behavior: 'smooth' });
  });
  await page.until(() => chat.log.scrollTop > 500);
  await page.wheel('#log', { y: -30 });
  await page.until(() => !isFollowing());
  const seen = await page.run(async () => {
    await settle(chat.log);
    return { drift: await worstDrift(() => grow(), 10), changes: chat.changes };
  });
  assertWithinPixel(seen.drift);
  assert.equal(seen.changes, [false, true, false]);
});

test.kernel('jumping twice keeps following', async (page) => {
  await page.run(async () => {
    await openChat({}, { behavior: 'smooth' });
    await scrollAway(0);
    chat.store.scrollToEnd();
    await frames(2);
    chat.store.scrollToEnd();
  });
  await page.until(() => gap() < 1);
  assert.equal(await page.run(() => chat.changes), [false, true]);
});

test("the app's animator gets the offset and is cancelled when the reader leaves", async (page) => {
  const calls = await page.run(async () => {
    const calls = [];
    const scroll = (element, offset) => {
      calls.push([element === chat.log, offset]);
      return () => calls.push('cancel');
    };
    await openChat({}, { scroll });
    await painted(() => grow(lastRow(), 100));
    await scrollAway(1750);
    calls.push(isFollowing());
    await scrollAway(1000);
    return [...calls, isFollowing()];
  });
  assert.equal(calls, [[true, 1800], true, 'cancel', false]);
});

test.onlyIn(
  'chromium',
  'emulation needs CDP',
  'reduced motion makes every move instant',
  async (page) => {
    await page.emulate({ reducedMotion: true });
    const gaps = await page.run(async () => {
      await openChat({}, { behavior: 'smooth', initialBehavior: 'smooth', scroll: () => {} });
      return { opening: gap(), growth: await worstGap(() => chat.list.append(...rows(9))) };
    });
    assertWithinPixel(gaps);
  },
);

test.kernel(
  'disabled can be switched either way, and scrollToEnd works regardless',
  async (page) => {
    const seen = await page.run(async () => {
      await openChat({}, { disabled: true });
      const states = [];
      const step = async (change) => {
        change();
        await painted(() => grow());
        states.push([gap(), isFollowing()]);
      };
      const setDisabled = (disabled) => () => {
        chat.options.disabled = disabled;
        chat.store.ref(chat.log);
      };
      await step(() => {});
      await step(() => chat.store.scrollToEnd());
      await step(setDisabled(false));
      await step(setDisabled(true));
      await step(() => chat.store.scrollToEnd());
      await step(() => chat.store.scrollToEnd({ behavior: 'instant' }));
      return { states, changes: chat.changes };
    });
    assert.equal(seen.states, [
      [1720, false],
      [20, false],
      [0, true],
      [20, false],
      [20, false],
      [20, false],
    ]);
    assert.equal(seen.changes, [true, false]);
  },
);

test.kernel('release holds the position until scrollToEnd', async (page) => {
  const seen = await page.run(async () => {
    await openChat();
    chat.store.release();
    const drift = await worstDrift(() => grow(), 3);
    chat.store.scrollToEnd();
    return { distances: { drift, gap: gap() }, changes: chat.changes };
  });
  assertWithinPixel(seen.distances);
  assert.equal(seen.changes, [false, true]);
});

test('a limit stops following after that distance and releases', async (page) => {
  const seen = await page.run(async () => {
    const measures = [];
    await openChat({}, { limit: (given) => measures.push(given) && 100 });
    const states = [];
    for (const by of [50, 200, 50]) {
      await painted(() => grow(lastRow(), by));
      states.push([chat.log.scrollTop - 1700, isFollowing()]);
    }
    chat.store.scrollToEnd();
    await painted(() => grow(lastRow(), 80));
    return { states, second: measures[1], again: [gap(), isFollowing()] };
  });
  assert.equal(seen.states, [
    [50, true],
    [100, false],
    [100, false],
  ]);
  assert.equal(seen.second, {
    max: 250,
    min: 50,
    viewHeight: 300,
    scrollHeight: 2250,
    scrollTop: 1750,
  });
  assert.equal(seen.again, [0, true]);
});

test('a limit of 0 opens at the end and releases on the first growth', async (page) => {
  const seen = await page.run(async () => {
    await openChat({ count: 0 }, { limit: () => 0 });
    await painted(() => chat.list.append(...rows(40)));
    const opened = [gap(), isFollowing()];
    lastRow().animate({ height: ['90px', '90px'] }, { fill: 'both' });
    await frames(3);
    return [opened, [gap(), isFollowing()]];
  });
  assert.equal(seen, [
    [0, true],
    [40, false],
  ]);
});

test('a limit can stop with the start of a long answer at the top', async (page) => {
  const seen = await page.run(async () => {
    let answer;
    const limit = ({ min, max }) => {
      const room = answer ? topOf(answer) - topOf(chat.log) : -1;
      return room < 0 ? max : min + room;
    };
    await openChat({}, { limit });
    answer = chat.list.appendChild(row());
    await worstGap(() => grow(answer, 37), 12);
    const stopped = topOf(answer) - topOf(chat.log);
    const released = !isFollowing();
    chat.store.scrollToEnd();
    return { released, distances: { stopped, gap: await worstGap(() => grow(answer), 3) } };
  });
  assert.ok(seen.released);
  assertWithinPixel(seen.distances);
});

test('a limit or onChange that throws is reported and following goes on', async (page) => {
  const gaps = await page.run(async () => {
    const fail = () => {
      throw new Error('broken callback');
    };
    await openChat({}, { limit: fail, onChange: fail });
    const growth = await worstGap(() => grow());
    await scrollAway(100);
    chat.store.scrollToEnd();
    await sleep(20);
    return { growth, jump: gap() };
  });
  assertWithinPixel(gaps);
  assert.is((await page.takeErrors()).filter((text) => text.includes('broken callback')).length, 3);
});

test.run();
