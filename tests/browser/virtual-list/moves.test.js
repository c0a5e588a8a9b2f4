import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { timeByFrames } from '../shared/clock.rig.js';
import {
  BOX,
  box,
  gap,
  goTo,
  isBlank,
  list,
  makeItems,
  resizeRow,
  rig,
  rowOf,
  scroller,
  show,
  topOf,
  visibleIds,
  watchMove,
} from './list.rig.js';
import { near } from './near.js';

const test = browserSuite('virtual list moves');

test.kernel(
  "scrollToIndex lands where scrollIntoView does, by the scroller's padding and the row's margin",
  async (page) => {
    const misses = await page.run(async () => {
      await show(5000, () => box('scroll-padding:25% 0 60px', list()));
      resizeRow('none', 0);
      rig.sheet.insertRule('[data-row] { scroll-margin: 30px 0 10px }');
      const misses = {};
      let index = 0;
      for (const [block, view] of Object.entries({ start: 0, center: 0.5, end: 1 })) {
        index += 700;
        await goTo(index, { view });
        const top = topOf(index);
        await painted(() => rowOf(index).scrollIntoView({ block }));
        misses[block] = topOf(index) - top;
      }
      return misses;
    });
    for (const [name, value] of Object.entries(misses)) near(value, 0, name);
  },
);

test.kernel("view: 'nearest' moves only as far as needed", async (page) => {
  const tops = await page.run(async () => {
    await show(makeItems(5000, 0, 60));
    await goTo(500);
    const tops = [];
    for (const index of [502, 505, 3000, 2995, 40]) {
      await goTo(index, { view: 'nearest' });
      tops.push(Math.round(topOf(index)) + 0);
    }
    return tops;
  });
  assert.equal(tops, [120, 240, 240, 0, 0]);
});

test.kernel(
  'scrollToIndex means the new items, also when it is called before they are set',
  async (page) => {
    const top = await page.run(async () => {
      let add;
      await show(0, () => {
        const [items, setItems] = hooks.useState(() => makeItems(10));
        add = () => setItems(makeItems(900));
        return box('', list({ items }));
      });
      await painted(() => {
        rig.store.scrollToIndex(600);
        add();
      });
      return topOf(600);
    });
    near(top, 0);
  },
);

test('a smooth move follows its row whatever the items do, and forges no scroll event', async (page) => {
  const seen = await page.run(async () => {
    await show(5000, () => box('', list({ estimate: 20 })));
    timeByFrames();
    let forged = 0;
    scroller().addEventListener('scroll', ({ isTrusted }) => {
      forged += !isTrusted;
    });
    let added = 0;
    const prepend = () => {
      added += 30;
      rig.items.value = [...makeItems(30, -added), ...rig.items.value];
    };
    const down = await watchMove(rig.store.scrollToIndex(3000, { behavior: 'smooth' }), prepend);
    const tops = [topOf(3000)];
    const up = await watchMove(
      rig.store.scrollToIndex(added + 12, { behavior: 'smooth' }),
      prepend,
    );
    tops.push(topOf(12));
    const gone = await watchMove(
      rig.store.scrollToIndex(added + 900, { behavior: 'smooth' }),
      () => {
        rig.items.value = rig.items.value.filter(({ id }) => id !== 900);
      },
    );
    return { moves: [down, up, gone], tops, forged };
  });
  for (const top of seen.tops) near(top, 0);
  assert.equal(
    seen.moves,
    [true, true, false].map((arrived) => ({ arrived, blanks: 0 })),
  );
  assert.is(seen.forged, 0);
});

test('the newest move wins, whichever feature made it', async (page) => {
  const seen = await page.run(async () => {
    let chat;
    const storeRef = (store) => {
      chat = store;
    };
    await show(2000, () =>
      h(scrollet.Follow, { id: 'box', style: BOX, extras: [extras.places], storeRef }, list()),
    );
    timeByFrames();
    const moves = {
      index: (to, behavior) => rig.store.scrollToIndex(to, { behavior }),
      row: (to, behavior) => chat.scrollToRow(to, { behavior }),
    };
    const seen = {};
    for (const [first, second, behavior] of [
      ['index', 'row', 'instant'],
      ['row', 'index', 'instant'],
      ['index', 'index', 'smooth'],
      ['index', 'row', 'smooth'],
    ]) {
      await goTo(1500);
      const older = moves[first](200, 'smooth');
      await frame();
      const newer = await moves[second](700, behavior);
      await frames(3);
      seen[`${first}, ${behavior} ${second}`] = [await older, newer, Math.abs(topOf(700)) <= 1];
    }
    return seen;
  });
  for (const [name, value] of Object.entries(seen)) assert.equal(value, [false, true, true], name);
});

test('no frame is blank on the way to the end, or to a row from inside a frame', async (page) => {
  const seen = await page.run(async () => {
    let chat;
    const storeRef = (store) => {
      chat = store;
    };
    await show(20_000, () =>
      h(scrollet.Follow, { id: 'box', style: BOX, extras: [extras.places], storeRef }, list()),
    );
    await painted(() => {
      chat.scrollToRow(700);
    });
    const toRow = [isBlank(), Math.abs(topOf(700)) <= 1];
    let blanks = 0;
    await painted(() => {
      chat.scrollToEnd({ behavior: 'smooth' });
    });
    for (let at = 0; at < 300 && gap() > 1; at++) {
      blanks += isBlank();
      await painted();
    }
    return [toRow, blanks, visibleIds().at(-1)];
  });
  assert.equal(seen, [[false, true], 0, 19_999]);
});

const showOnLongPage = (page) =>
  page.run(async () => {
    rig.content = (id) => h('input', { id: `field${id}`, value: 'text' });
    await show(5000, () => [
      h('div', { style: 'height:200px' }),
      box('', list()),
      h('div', { style: 'height:3000px' }),
    ]);
    window.scrollTo(0, 100);
    scroller().focus();
  });
const offsets = (page) =>
  page.run(async () => {
    await frames(3);
    return [await settle(), (await settle('#box')) && (gap() <= 1 ? 'end' : 'between')];
  });

test('End and Home move the focused box, and leave the page', async (page) => {
  await showOnLongPage(page);
  for (const [key, place] of [
    ['End', 'end'],
    ['End', 'end'],
    ['Home', 0],
  ]) {
    await page.press(key);
    assert.equal(await offsets(page), [100, place]);
  }
});

test('End is left to a field in a row, and to an app that takes it', async (page) => {
  await showOnLongPage(page);
  await page.run(() => {
    window.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
  });
  await page.press('End');
  assert.equal(await offsets(page), [100, 0]);
  await page.run(() => {
    $('#field1').focus();
    $('#field1').setSelectionRange(0, 0);
  });
  await page.press('End');
  assert.is(await page.run(() => $('#field1').selectionStart), 4);
  assert.equal(await offsets(page), [100, 0]);
});

test.run();
