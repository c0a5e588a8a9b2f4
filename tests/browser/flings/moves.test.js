import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { comeToRest, flick, goToStart, rowAt, watchRows } from './gestures.rig.js';
import { animated, gapOf, openLayout } from './layouts.rig.js';

const test = browserSuite('moves and streams in Safari');
const inWebKit = (name, body, options) =>
  test.onlyIn('webkit', 'it models Safari', name, body, options);
const CHATS = ['a plain chat', 'a virtual chat'];

/** Makes a move in the middle of a gesture in which history has landed, and notes each frame after. */
const moveDuring = (page, profile, layout, state, move) =>
  page.run(
    async (profile, layout, state, move) => {
      const { scroller, safari, changes, follow, list } = await openLayout(profile, layout);
      await goToStart(scroller, state === 'bounce' ? 150 : 1500);
      await flick(safari, -1.5);
      await safari.until(state);
      await safari.wait(64);
      changes['history lands']();
      await safari.wait();
      const view = core.createScroll();
      if (/offset|element/.test(move)) view.ref(scroller);
      const result = {
        offset: () => view.scrollTo(500),
        element: () => view.scrollTo($('[data-id="-10"]')),
        button: () => $('[data-jump] button').click(),
        smoothEnd: () => follow.scrollToEnd({ behavior: 'smooth' }),
        row: () => follow.scrollToRow(-10),
        smoothRow: () => follow.scrollToRow(-10, { behavior: 'smooth' }),
        index: () => list.scrollToIndex(10),
        smoothIndex: () => list.scrollToIndex(10, { behavior: 'smooth' }),
      }[move]();
      const shown = new Set();
      safari.onPaint = () => {
        const row = rowAt(scroller, 1);
        shown.add(`${row?.dataset.id} at ${Math.round(row?.getBoundingClientRect().top)}`);
      };
      await safari.wait(160);
      const after = safari.state;
      const arrived = (await result) ?? true;
      await settle(scroller);
      await comeToRest(safari);
      return {
        shown: /smooth/.test(move) ? [...shown].slice(-1) : [...shown],
        after,
        arrived,
        following: follow?.following.value ?? false,
        left: animated(),
      };
    },
    profile,
    layout,
    state,
    move,
  );

for (const [profile, state] of [
  ['iOS 26', 'fling'],
  ['iOS 27', 'fling'],
  ['macOS', 'bounce'],
])
  for (const [layout, move, name] of [
    ['a plain chat', 'button', 'the jump button'],
    ['a plain chat', 'smoothEnd', 'a smooth scrollToEnd'],
    ['a plain chat', 'row', 'scrollToRow'],
    ['a plain chat', 'smoothRow', 'a smooth scrollToRow'],
    ['a plain chat', 'offset', 'scrollTo an offset'],
    ['a plain chat', 'element', 'scrollTo an element'],
    ['a virtual chat', 'button', 'the jump button'],
    ['a virtual list', 'smoothIndex', 'a smooth scrollToIndex'],
    ['a virtual feed on the page', 'index', 'scrollToIndex'],
  ])
    inWebKit(`${profile}: ${name} ends a ${state} in ${layout}, and arrives`, async (page) => {
      const following = /button|End/.test(move);
      assert.equal(await moveDuring(page, profile, layout, state, move), {
        shown: [following ? '54 at 0' : '-10 at 0'],
        after: 'rest',
        arrived: true,
        following,
        left: [],
      });
    });

for (const [layout, profile, change, props] of [
  ...CHATS.flatMap((chat) => [
    [chat, 'iOS 27', 'a message arrives'],
    [chat, 'macOS', 'a message arrives', { behavior: 'smooth' }],
    [chat, 'iOS 26', 'a capped log drops rows'],
  ]),
  ['a log with max', 'iOS 26', 'a capped log drops rows'],
])
  inWebKit(
    `${profile}: ${layout} lets a bounce at the bottom run while ${change}, and is then pinned`,
    async (page) => {
      const result = await page.run(
        async (profile, layout, change, props) => {
          const chat = await openLayout(profile, layout, { props: isMini ? {} : props });
          const { scroller, safari, changes, follow } = chat;
          const seen = watchRows(scroller, safari);
          let hasLeft = false;
          follow.following.subscribe((follows) => {
            hasLeft ||= !follows;
          });
          await flick(safari, 1);
          while (safari.state === 'bounce') {
            changes[change](1);
            await safari.wait(96);
          }
          const during = { ...seen, writes: [...safari.writes] };
          await comeToRest(safari);
          await settle(scroller);
          const gaps = [gapOf(scroller)];
          changes['a message arrives']();
          await settle(scroller);
          return { ...during, hasLeft, gaps: [...gaps, gapOf(scroller)], left: animated() };
        },
        profile,
        layout,
        change,
        props ?? {},
      );
      const calm = { drift: 0, blanks: 0, writes: [], hasLeft: false, gaps: [0, 0], left: [] };
      assert.equal(result, calm);
    },
    { kernel: profile === 'iOS 27' },
  );

inWebKit('a drag back from beyond the bottom leaves a stream, and is not undone', async (page) => {
  const result = await page.run(async () => {
    const { scroller, safari, changes, follow } = await openLayout('iOS 27', 'a plain chat');
    const seen = watchRows(scroller, safari);
    safari.press();
    for (const step of [20, 20, -30, -30, -30, -30]) {
      await safari.drag(step, 1);
      changes['a message arrives']();
    }
    safari.lift();
    await comeToRest(safari);
    return { ...seen, following: follow.following.value, unread: follow.unread.value > 0 };
  });
  assert.equal(result, { drift: 0, blanks: 0, following: false, unread: true });
});

inWebKit('a turn lets a bounce run while its answer streams, and keeps its place', async (page) => {
  const result = await page.run(async () => {
    const props = { extras: [extras.turnAtTop] };
    const chat = await openLayout('iOS 27', 'a plain chat', { props });
    const { scroller, safari, changes, follow } = chat;
    follow.startTurn(59);
    await settle(scroller);
    const seen = watchRows(scroller, safari, -20);
    await flick(safari, 1);
    for (const _ of ['first', 'second', 'third']) {
      changes['a message arrives']();
      await safari.wait(96);
    }
    await comeToRest(safari);
    const { top } = $('[data-id="59"]').getBoundingClientRect();
    return { drift: seen.drift, top, following: follow.following.value, gap: gapOf(scroller) };
  });
  assert.equal(result, { drift: 0, top: 0, following: true, gap: 0 });
});

for (const behavior of ['instant', 'smooth'])
  inWebKit(`a finger that moves nothing does not end ${behavior} following`, async (page) => {
    const result = await page.run(async (behavior) => {
      const chat = await openLayout('iOS 26', 'a plain chat', { props: { behavior } });
      const { scroller, safari, changes, follow } = chat;
      safari.press();
      changes['a message arrives']();
      await settle(scroller);
      const gaps = [gapOf(scroller)];
      for (const _ of Array(8)) changes['a message arrives']();
      await safari.wait();
      await safari.drag(0, 2);
      safari.lift();
      await comeToRest(safari);
      await settle(scroller);
      return { gaps: [...gaps, gapOf(scroller)], following: follow.following.value };
    }, behavior);
    assert.equal(result, { gaps: [0, 0], following: true });
  });

for (const layout of [...CHATS, 'a feed on the page'])
  inWebKit(
    `LoadMore in ${layout} asks once, though the offset stays at 0`,
    async (page) => {
      const result = await page.run(async (layout) => {
        let asked = 0;
        let answer = () => {};
        const load = () => {
          asked++;
          return new Promise((resolve) => {
            answer = resolve;
          });
        };
        const chat = await openLayout('iOS 26', layout, { load, props: { isDone: true } });
        const { scroller, safari, changes, settings } = chat;
        await goToStart(scroller, 400);
        settings.value = {};
        await frames(3);
        const seen = watchRows(scroller, safari);
        await flick(safari, -1.5);
        await safari.until('bounce');
        changes['history lands']();
        answer();
        await safari.until('rest');
        const offset = scroller.scrollTop;
        await comeToRest(safari);
        const first = { ...seen, asked, offset, settled: scroller.scrollTop };
        await goToStart(scroller, 0);
        await frames(3);
        return { ...first, askedOnReturn: asked };
      }, layout);
      const once = { drift: 0, blanks: 0, asked: 1, offset: 0, settled: 1000, askedOnReturn: 2 };
      assert.equal(result, once);
    },
    { kernel: layout !== 'a feed on the page' },
  );

inWebKit('a lost touchend leaves nothing waiting', async (page) => {
  const result = await page.run(async () => {
    const { scroller, safari, changes } = await openLayout('iOS 26', 'a plain chat');
    await goToStart(scroller, 1500);
    const seen = watchRows(scroller, safari);
    safari.press();
    await safari.drag(-20, 3);
    changes['history lands']();
    safari.lift(0, { event: null });
    await safari.wait(1200);
    return { ...seen, offset: scroller.scrollTop, left: animated(), due: safari.timers.pending() };
  });
  assert.equal(result, { drift: 0, blanks: 0, offset: 2440, left: [], due: 0 });
});

inWebKit('a long task in a fling does not pass for its end', async (page) => {
  const result = await page.run(async () => {
    const chat = await openLayout('iOS 26', 'a plain chat', { realTimers: true });
    const { scroller, safari, changes } = chat;
    await goToStart(scroller, 1500);
    await flick(safari, -1);
    await safari.wait(160);
    changes['history lands']();
    await safari.wait();
    for (const start = performance.now(); performance.now() < start + 400; );
    await safari.wait(160);
    return { state: safari.state, writes: safari.writes.filter((each) => /fling/.test(each)) };
  });
  assert.equal(result, { state: 'fling', writes: [] });
});

for (const layout of ['a feed on the page', 'a virtual feed on the page'])
  for (const isEnding of [false, true].slice(0, /virtual/.test(layout) ? 2 : 1))
    inWebKit(
      `unmounting ${layout} ${isEnding ? 'as a move ends' : 'during'} a fling leaves nothing behind`,
      async (page) => {
        const result = await page.run(
          async (layout, isEnding) => {
            const types = new Map();
            const { addEventListener, removeEventListener } = EventTarget.prototype;
            EventTarget.prototype.addEventListener = function (type, listener, options) {
              if (/touch|scroll/.test(type)) types.set(listener, type);
              addEventListener.call(this, type, listener, options);
            };
            EventTarget.prototype.removeEventListener = function (type, listener, options) {
              types.delete(listener);
              removeEventListener.call(this, type, listener, options);
            };
            const { scroller, safari, changes, list, unmount } = await openLayout('iOS 27', layout);
            await goToStart(scroller, 1500);
            await flick(safari, -1);
            changes['history lands']();
            await safari.wait(64);
            if (isEnding) list.scrollToIndex(0);
            const during = animated();
            unmount();
            await null;
            const listeners = [...types.values()];
            const marks = [...document.querySelectorAll('[style]')].length;
            const animations = document.getAnimations().length;
            return { during, animations, marks, listeners, due: safari.timers.pending() };
          },
          layout,
          isEnding,
        );
        const during = [isEnding ? 'overflowY' : 'marginTop'];
        assert.equal(result, { during, animations: 0, marks: 0, listeners: [], due: 0 });
      },
    );

inWebKit('a follower that starts again during a fling still holds', async (page) => {
  const result = await page.run(async () => {
    const chat = await openLayout('iOS 26', 'a plain chat');
    const { scroller, safari, changes, settings } = chat;
    await goToStart(scroller, 1500);
    const seen = watchRows(scroller, safari);
    await flick(safari, -1);
    changes['history lands']();
    await safari.wait(64);
    settings.value = { disabled: true };
    await safari.wait(64);
    changes['history lands']();
    await comeToRest(safari);
    return { ...seen, travel: safari.travel, left: animated() };
  });
  assert.equal(result, { drift: 0, blanks: 0, travel: -566, left: [] });
});

for (const [when, offset] of [
  ['during a fling', 0],
  ['after a fling', 0],
  ['after a fling', 500],
])
  inWebKit(`the app's own scroll to ${offset} ${when} is not undone`, async (page) => {
    const row = await page.run(
      async (isDuring, offset) => {
        const { scroller, safari, changes } = await openLayout('iOS 26', 'a plain chat');
        await goToStart(scroller, 600);
        await flick(safari, -1);
        changes['history lands']();
        await (isDuring ? safari.wait(64) : comeToRest(safari));
        scroller.scrollTop = offset;
        await comeToRest(safari);
        return [scroller.scrollTop, rowAt(scroller, 1).dataset.id];
      },
      when === 'during a fling',
      offset,
    );
    assert.equal(row, [offset, `${offset / 50 - 20}`]);
  });

test.run();
