import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  BOX,
  box,
  change,
  gap,
  goTo,
  list,
  makeItems,
  rig,
  rowOf,
  scroller,
  scrollTo,
  show,
  topOf,
} from './list.rig.js';
import { near } from './near.js';

const test = browserSuite('virtual list headers');

/** Groups of `size` rows of 20px, each under a header of 30px, in a `Follow` with places. */
const showGroups = (page, { size = 100, count = 3000, style = '', ...props } = {}) =>
  page.run(
    async (size, count, style, props) => {
      const isHeader = ({ id }) => id % size === 0;
      const items = makeItems(count).map(({ id }) => ({ id, height: id % size ? 20 : 30 }));
      const storeRef = (store) => {
        rig.chat = store;
      };
      await show(items, () =>
        h(
          scrollet.Follow,
          {
            id: 'box',
            style: BOX + style,
            extras: [extras.places, extras.countUnread],
            storeRef,
            ...props,
          },
          list({ extras: [extras.stickyHeaders], isHeader, estimate: 20 }),
        ),
      );
      await frames(2);
    },
    size,
    count,
    style,
    props,
  );

test.kernel("openAt takes a header's key", async (page) => {
  await showGroups(page, { openAt: 1200 });
  const tops = await page.run(() => [topOf(1200), topOf(1201) - 30]);
  for (const top of tops) near(top, 0);
});

for (const [style, clear] of [
  ['', 30],
  ['--header-offset:40px', 70],
  ['--header-offset:40px;scroll-padding-top:100px', 100],
])
  test.kernel(`a row that is gone to lands clear of its header ${style}`, async (page) => {
    await showGroups(page, { style });
    const tops = await page.run(async () => {
      await goTo(1250);
      const tops = [topOf(1250)];
      await rig.chat.scrollToRow(470);
      await frames(2);
      tops.push(topOf(470));
      await goTo(469, { view: 'nearest' });
      return [...tops, topOf(469)];
    });
    for (const top of tops) near(top, clear);
  });

test.kernel('the next header pushes the last one out', async (page) => {
  await showGroups(page);
  const tops = await page.run(async () => {
    await goTo(1200);
    const start = scroller().scrollTop;
    const tops = [];
    for (const above of [10, 25, 60]) {
      await scrollTo(start - above);
      tops.push([Math.round(topOf(1100)) + 0, Math.round(topOf(1200))]);
    }
    return tops;
  });
  assert.equal(tops, [
    [-20, 10],
    [-5, 25],
    [0, 60],
  ]);
});

for (const [where, index] of [
  ['middle', 2700],
  ['end', 3995],
])
  test.kernel(
    `collapsing the group being read, at its ${where}, leaves the next just below its header`,
    async (page) => {
      await showGroups(page, { size: 2000, count: 8000 });
      const seen = await page.run(async (index) => {
        await goTo(index);
        await change((items) => items.filter(({ id }) => id <= 2000 || id >= 4000));
        const first = [topOf(2000), topOf(4000) - 30];
        await frames(3);
        return [...first, topOf(2000), topOf(4000) - 30];
      }, index);
      for (const top of seen) near(top, 0);
    },
  );

test.kernel('a group that closes while the list is followed leaves it following', async (page) => {
  await showGroups(page, { count: 1205 });
  const seen = await page.run(async () => {
    await change((items) => [
      ...items.filter(({ id }) => id <= 1100 || id >= 1200),
      ...makeItems(40, 1205, 20),
    ]);
    await frames(3);
    return [rig.chat.following.value, gap() <= 1];
  });
  assert.equal(seen, [true, true]);
});

test.kernel('unread leaves out headers, and groups that open or close', async (page) => {
  await showGroups(page, { count: 1000 });
  const counts = await page.run(async () => {
    const all = rig.items.value;
    await change(() => all.filter(({ id }) => id < 800 || id % 100 === 0));
    await frames(2);
    await goTo(20);
    const counts = [];
    const insert = (after, added) => (items) =>
      items.toSpliced(items.findIndex(({ id }) => id === after) + 1, 0, ...added);
    for (const edit of [
      insert(800, all.slice(801, 900)),
      (items) => [...items, ...makeItems(4, 1000, 20)],
      (items) => items.filter(({ id }) => id <= 500 || id >= 600),
      insert(500, all.slice(501, 600)),
      (items) => [...items, ...makeItems(1, 1100, 20)],
    ]) {
      await change(edit);
      await frame();
      counts.push(rig.chat.unread.value);
    }
    return counts;
  });
  assert.equal(counts, [0, 3, 3, 3, 3]);
});

test('the order of extras, and repeats, do not matter', async (page) => {
  const seen = await page.run(async () => {
    const chosen = [extras.stickyHeaders, extras.tableRows, extras.partialList, extras.limitHeight];
    const seen = [];
    for (const order of [chosen, [...chosen.toReversed(), ...chosen]]) {
      await show(500, () => box('', list({ extras: order, isHeader: ({ id }) => id % 50 === 0 })));
      await goTo(260);
      seen.push(
        [...rowOf(250).attributes]
          .map(({ name, value }) => name + value)
          .sort()
          .join() + topOf(260),
      );
      render(null, rig.host);
    }
    return seen;
  });
  assert.match(seen[0], /aria-rowindex252.*data-header/);
  assert.is(seen[0], seen[1]);
});

test.run();
