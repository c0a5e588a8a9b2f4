import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { openLog } from './bursts.rig.js';

const test = browserSuite('a virtual list in bursts', { preact: true });

/** Seven ways to pace these ranges of lines, with one to seven microtasks after each. */
const storiesOf = (ranges) =>
  [1, 2, 3, 4, 5, 6, 7].map((wait) =>
    ranges.map((range, at) => [...range, 1 + ((wait + at * at) % 7)]),
  );

const capped = [
  [40, 550],
  [45, 555],
  [45, 559],
  [102, 632],
  [104, 637],
  [141, 660],
  [146, 665],
  [227, 746],
];
const tooTall = [107_822, 107_854, 159_606, 159_622, 163_954, 163_959].map((to) => [0, to]);

for (const [name, count, ranges] of [
  ['a capped log', 500, capped],
  ['a log past the height limit', 107_776, tooTall],
])
  test.kernel(`${name} stays at its end`, async (page) => {
    const lost = await page.run(
      async (count, stories) => {
        const lost = [];
        for (const story of stories) {
          const log = await openLog(count);
          await log.play(story);
          const isPinned = Math.abs(log.overhangOf(story.at(-1)[1] - 1)) <= 1;
          if (!log.follows() || !isPinned) lost.push(story.join(' '));
          log.close();
        }
        return lost;
      },
      count,
      storiesOf(ranges),
    );
    assert.equal(lost, []);
  });

/** The last change reaches the list before its render, and after `keepPlace` has answered another. */
const overtaking = [
  [113, 620, 7],
  [141, 660, 4],
  [146, 665, 2],
  [227, 746, 3],
];

test.kernel("a capped log holds the reader's row", async (page) => {
  const lost = await page.run(
    async (stories) => {
      const lost = [];
      for (const story of stories) {
        const log = await openLog(500);
        log.scroller.scrollTop -= 700;
        await frames(3);
        const top = log.topOf(460);
        await log.play(story);
        const isHeld = Math.abs(log.topOf(460) - top) <= 1;
        if (log.follows() || !isHeld) lost.push(story.join(' '));
        log.close();
      }
      return lost;
    },
    [...storiesOf(capped), overtaking],
  );
  assert.equal(lost, []);
});

test.run();
