import * as assert from 'uvu/assert';
import { browserSuite, launch } from '../../support/browser.js';
import { rigImports } from '../../support/rigs.js';
import { BOX, makeItems, rig } from '../virtual-list/list.rig.js';
import { isComplete, isShown, selected, showText, textList } from './text.rig.js';

const test = browserSuite('fullText: the find bar', { ci: 'The find bar of a headed browser' });

const MATCHES = [700, 760, 2000, 2700];

/** Waits until the search has come to rest in the real row. Chromium's takes the caret away. */
const arrive = (page, id) =>
  page.until(
    (id, engine) =>
      isShown(id) &&
      isComplete() &&
      (engine === 'firefox' ? `${selected()}` === `${id},zebra` : !getSelection().rangeCount),
    id,
    page.engine,
  );

test.onlyIn(
  ['chromium', 'firefox'],
  'WebKit is driven with no find bar',
  'each press shows the next match in its real row, both ways and round the ends',
  async ({ engine }) => {
    const rigs = rigImports(process.env.SCROLLET_WORKER_FILE);
    const page = await launch(engine, { rigs }, { headed: true });
    try {
      await page.run(async (matches) => {
        const items = makeItems(3000);
        for (const id of matches) items[id].text = `a zebra in line ${id}`;
        const storeRef = (store) => {
          rig.follow = store;
        };
        await showText(items, () => [
          h('h1', { style: 'height:280px;margin:0', onClick: () => (rig.isClicked = true) }),
          h(scrollet.Follow, { id: 'box', style: BOX, storeRef }, textList()),
        ]);
      }, MATCHES);
      await page.screen.click({ x: 600, y: 240 });
      await page.until(() => rig.isClicked && document.hasFocus());
      await page.screen.press('ctrl+f');
      await page.until(() => !document.hasFocus());
      await page.screen.type('zebra');
      await arrive(page, 700);
      assert.is(await page.run(() => rig.follow.following.value), false);

      for (const [key, ids] of [
        ['Return', [760, 2000, 2700, 700]],
        ['shift+Return', [2700, 2000, 760]],
      ])
        for (const id of ids) {
          await page.screen.press(key);
          await arrive(page, id);
        }

      // Closing the bar leaves its match selected.
      await page.screen.press('Escape');
      await page.until(() => `${selected()}` === '760,zebra');
    } finally {
      await page.close();
    }
  },
  { timeout: 180_000 },
);

test.run();
