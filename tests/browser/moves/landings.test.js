import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import { app, follows, items, moveTo, rowFor, topFor } from '../places/named-chat.rig.js';
import { moves, openMoves } from './moves.rig.js';

const test = browserSuite("moves: landings beside the browser's own");

const layouts = {
  'no insets': '',
  'padding as a share': '#log { scroll-padding-top: 25% }',
  'padding at the bottom': '#log { scroll-padding-bottom: 60px }',
  'padding as a sum, and a border': '#log { scroll-padding: calc(20% - 9px); border: 7px solid }',
  'margins on the row': '[data-row] { scroll-margin: 30px 0 12px }',
};

for (const name of ['scrollTo', 'scrollToRow', 'scrollToIndex'])
  for (const [layout, css] of Object.entries(layouts))
    test(`${name} lands where scrollIntoView does, with ${layout}`, async (page) => {
      const misses = await page.run(
        async (name, css) => {
          mount(`<style>${css}</style>`);
          await openMoves({ virtual: name === 'scrollToIndex' });
          const misses = {};
          // Row 60 begins at 3,000. For `nearest` it is below the view, in it, and above it.
          for (const [block, view, from] of [
            ['start', 0, 2600],
            ['center', 0.5, 2600],
            ['end', 1, 2600],
            ['nearest', 'nearest', 2600],
            ['nearest', 'nearest', 2870],
            ['nearest', 'nearest', 3100],
          ]) {
            await moveTo(from);
            rowFor(60).scrollIntoView({ block });
            const wanted = topFor(60);
            await moveTo(from);
            await painted(() => moves[name](60, { view }));
            misses[`${block} from ${from}`] = topFor(60) - wanted;
          }
          return misses;
        },
        name,
        css,
      );
      assertWithinPixel(misses);
    });

test('`nearest` to a row that shows moves nothing, and keeps following', async (page) => {
  const seen = await page.run(async () => {
    await openMoves();
    const seen = [];
    for (const name of ['scrollTo', 'scrollToRow'])
      seen.push([await moves[name](196, { view: 'nearest' }), $('#log').scrollTop, follows()]);
    return seen;
  });
  assert.equal(seen, Array(2).fill([true, 9700, true]));
});

test('`nearest` brings a fraction of the content just into view', async (page) => {
  const offsets = await page.run(async () => {
    await openMoves();
    const offsets = [];
    for (const content of [0.5, 0.51, 0.6]) {
      await app.scroll.scrollTo({ content }, { view: 'nearest' });
      offsets.push($('#log').scrollTop);
    }
    return offsets;
  });
  assert.equal(offsets, [5000, 5000, 5700]);
});

test('a turn starts below the scroll padding, as other moves do', async (page) => {
  const top = await page.run(async () => {
    await openMoves({ rows: items(40), style: 'scroll-padding-top:10%', peek: 5 });
    await painted(() => moves.startTurn());
    return topFor(39);
  });
  assert.is(top, 35);
});

test.run();
