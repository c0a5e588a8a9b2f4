import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { comeToRest, flick, goToStart, rowAt } from './gestures.rig.js';
import { animated, openLayout } from './layouts.rig.js';

const test = browserSuite('usePlace and useRestore in Safari');

/** Makes a move in the middle of a gesture, and tells what shows at the top once all has rested. */
const moveDuring = (page, profile, layout, state, move) =>
  page.run(
    async (profile, layout, state, move) => {
      const { scroller, safari } = await openLayout(profile, layout);
      const options = {};
      const store = move === 'Back' ? core.createRestore() : core.createPlace(options);
      store.ref(scroller);
      if (move === 'Back') {
        await goToStart(scroller, 2000);
        // Another path, as the length of a reused tab's history may not grow.
        history.pushState(null, '', '/next');
        store.ref(scroller);
      }
      await goToStart(scroller, state === 'bounce' ? 150 : 1500);
      await flick(safari, -1.5);
      await safari.until(state);
      await safari.wait(64);
      const open = (openAt) => {
        options.openAt = openAt;
        store.ref(scroller);
      };
      const result = {
        scrollToRow: () => store.scrollToRow(40),
        'a smooth scrollToRow': () => store.scrollToRow(40, { behavior: 'smooth' }),
        'a new openAt': () => open({ row: 40, offset: 0 }),
        'an openAt that is gone': () => open('gone'),
        Back: () =>
          new Promise((resolve) => {
            addEventListener('popstate', () => resolve());
            history.back();
          }),
      }[move]();
      // The model's time must not run on while the browser takes its own.
      if (move === 'Back') await safari.freeze(result);
      await safari.wait(160);
      const after = safari.state;
      const arrived = (await result) ?? true;
      await comeToRest(safari);
      const row = rowAt(scroller, 1);
      const shown = `${row.dataset.id} at ${row.getBoundingClientRect().top}`;
      return { after, arrived, shown, left: animated() };
    },
    profile,
    layout,
    state,
    move,
  );

for (const [profile, state, layout, moves] of [
  ['iOS 26', 'fling', 'plain rows', ['a smooth scrollToRow']],
  ['iOS 27', 'fling', 'plain rows', ['scrollToRow', 'an openAt that is gone']],
  ['iOS 27', 'fling', 'plain rows on the page', ['a smooth scrollToRow', 'Back']],
  ['iOS 27', 'fling', 'a virtual list', ['scrollToRow', 'Back']],
  ['macOS', 'bounce', 'plain rows', ['a smooth scrollToRow', 'a new openAt', 'Back']],
  ['macOS', 'bounce', 'a feed on the page', ['scrollToRow']],
])
  for (const move of moves)
    test.onlyIn(
      'webkit',
      'it models Safari',
      `${profile}: ${move} ends a ${state} in ${layout}, and arrives`,
      async (page) => {
        assert.equal(await moveDuring(page, profile, layout, state, move), {
          after: 'rest',
          arrived: true,
          shown: /gone/.test(move) ? '0 at 0' : '40 at 0',
          left: [],
        });
      },
    );

test("a script's scroll is no fling, so the app's next one is not undone", async (page) => {
  const seen = await page.run(async () => {
    const { scroller, safari } = await openLayout('iOS 27', 'plain rows');
    const store = core.createPlace();
    store.ref(scroller);
    await goToStart(scroller, 1500);
    await store.scrollToRow(40);
    const during = animated();
    scroller.scrollTop = 500;
    await safari.wait(160);
    return [during, scroller.scrollTop];
  });
  assert.equal(seen, [[], 500]);
});

test.run();
