import * as assert from 'uvu/assert';
import { GESTURES, goToStart, playGesture, rowAt, TRAVELS } from './gestures.rig.js';
import { animated, openLayout } from './layouts.rig.js';

const HISTORY = 'history lands';
const ALL = [HISTORY, 'a picture above loads', 'a capped log drops rows'];

/**
 * Each state of each profile whose writes fare differently, with the changes that can happen in it.
 * At the top there is no row above the reader to grow or to be dropped.
 */
export const STATES = [
  ['iOS 26', 'a resting finger', ALL],
  ['iOS 26', 'a drag', ALL],
  ['iOS 26', 'a fling', ALL],
  ['iOS 26', 'a fling that starts late', ALL],
  ['iOS 26', 'a fling that is then caught', ALL],
  ['iOS 26', 'a caught fling', ALL],
  ['iOS 26', 'a bounce at the top', [HISTORY]],
  ['iOS 26', 'a pull that is held beyond the top', [HISTORY]],
  ['iOS 27', 'a drag', ALL],
  ['iOS 27', 'a fling', ALL],
  ['macOS', 'a bounce at the top', [HISTORY]],
  ['macOS', 'a bounce at the bottom', ALL],
];

/** Plays a gesture once for each change, and checks the rows in every frame and the state at rest. */
export async function expectHold(page, profile, layout, gesture, changes, options) {
  const results = await page.run(
    async (profile, layout, gesture, names, options) => {
      const { scroller, safari, changes, ids, follow } = await openLayout(profile, layout, options);
      const all = {};
      for (const name of names) {
        // Following would go to the new end afterwards, which has its own tests.
        const change = () => {
          if (GESTURES[gesture].from < 0) follow?.release();
          changes[name]();
        };
        const { drift, ...rest } = await playGesture(scroller, safari, gesture, change);
        const left = animated();
        await goToStart(scroller, 0);
        const showsFirstRow = rowAt(scroller, 1)?.dataset.id === `${ids.value[0]}`;
        all[name] = { drift: drift <= 1 ? 0 : drift, ...rest, left, showsFirstRow };
      }
      return all;
    },
    profile,
    layout,
    gesture,
    changes,
    options ?? {},
  );
  const good = { drift: 0, blanks: 0, travel: TRAVELS[gesture], left: [], showsFirstRow: true };
  assert.equal(results, Object.fromEntries(changes.map((name) => [name, structuredClone(good)])));
}

/** Adds a test for each state. */
export function testStates(test, layout) {
  for (const [profile, gesture, changes] of STATES)
    test.onlyIn('webkit', 'it models Safari', `${profile}: holds through ${gesture}`, (page) =>
      expectHold(page, profile, layout, gesture, changes),
    );
}
