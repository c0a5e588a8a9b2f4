import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import {
  BOX,
  box,
  change,
  faultsWhileScrolling,
  goTo,
  isBlank,
  layoutReads,
  list,
  makeItems,
  mountedRows,
  movedBy,
  onDemand,
  resizeRow,
  rig,
  rowOf,
  scroller,
  scrollTo,
  show,
  topOf,
  visibleIds,
} from './list.rig.js';
import { near } from './near.js';

const test = browserSuite('virtual list length');

test.kernel('no update asks for more than 1,000 keys, wherever the reader is', async (page) => {
  const asked = await page.run(async () => {
    let count = 0;
    const counted = (read) => (item) => {
      count++;
      return read(item);
    };
    const getKey = counted(({ id }) => id);
    // One group, whose header a capped log drops, is the longest way back.
    const isHeader = counted(({ id }) => id === 0);
    const updates = {
      append: (from, length) => [from, length + 1],
      burst: (from, length) => [from, length + 60],
      prepend: (from, length) => [from - 50, length + 50],
      stream: (from, length) => [from, length],
      cap: (from, length) => [from + 1, length],
      'cap in bursts': (from, length) => [from + 40, length],
    };
    const asked = {};
    const props = {
      id: 'box',
      style: BOX,
      extras: [extras.countUnread, extras.places],
      onPlace() {},
    };
    await show([], () =>
      h(scrollet.Follow, props, list({ getKey, isHeader, extras: [extras.stickyHeaders] })),
    );
    let span = [0, 100_000];
    await change(() => onDemand(span[1], span[0]));
    for (const [where, index] of [['end'], ['middle', 50_000], ['start', 0]]) {
      if (index !== undefined) await goTo(index);
      for (const [name, update] of Object.entries(updates)) {
        span = update(...span);
        count = 0;
        await change(() => onDemand(span[1], span[0]));
        await frame();
        asked[`${name} at the ${where}`] = isBlank() ? 'blank' : count;
      }
    }
    return asked;
  });
  for (const [name, count] of Object.entries(asked))
    assert.ok(count > 0 && count <= 1000, `${name}: ${count}`);
});

test('a billion items, made on demand, can be scrolled, jumped among and added to', async (page) => {
  const seen = await page.run(async () => {
    await show([]);
    await change(() => onDemand(1e9));
    await scrollTo(1e9);
    const last = visibleIds().at(-1);
    await goTo(765_432_100);
    const landed = Math.round(topOf(765_432_100));
    const faults = await faultsWhileScrolling(-150, 8);
    const moved = Math.round(await movedBy(() => change(() => onDemand(1e9 + 900, -500))));
    await goTo(300);
    faults.push(...(await faultsWhileScrolling(-150, 8)));
    await change(() => onDemand(1e9, 5e9));
    return { last, landed, faults, moved, blank: isBlank() };
  });
  assert.equal(seen, { last: 999_999_999, landed: 0, faults: [], moved: 0, blank: false });
});

test('in a list past the limit on heights, a long wheel step goes as far as it is turned', async (page) => {
  await page.run(async () => {
    await show(makeItems(500_000, 0, 20), () => box('', list({ estimate: 20 })));
    await goTo(250_000);
  });
  for (const [y, id] of [
    [1200, 250_060],
    [-1200, 250_000],
    [-1200, 249_940],
  ]) {
    await page.wheel('#box', { y });
    await page.until(() => !rig.offset || scroller().scrollTop !== rig.offset);
    near(
      await page.run(async (id) => {
        rig.offset = await settle('#box');
        return topOf(id);
      }, id),
      0,
    );
  }
});

test.kernel(
  'the scrollbar is steady, and a row comes back at its remembered size',
  async (page) => {
    const seen = await page.run(async () => {
      await show(5000);
      await goTo(2000);
      await faultsWhileScrolling(200, 6);
      const length = scroller().scrollHeight;
      await faultsWhileScrolling(-200, 6);
      const retraced = scroller().scrollHeight - length;
      await scrollTo(200_000);
      await scrollTo(230_000);
      return [retraced, scroller().scrollHeight - length];
    });
    for (const change of seen) near(change, 0);
  },
);

test.kernel('an array with holes draws', async (page) => {
  const text = await page.run(async () => {
    await show(0, () =>
      box(
        '',
        list({ items: Array(1000), getKey: undefined, children: (_, index) => `Row ${index}` }),
      ),
    );
    await goTo(700);
    return rowOf(700).textContent;
  });
  assert.is(text, 'Row 700');
});

test.kernel(
  'an estimate that is no size falls back to the default, with a message',
  async (page) => {
    await page.open({ before: development });
    for (const estimate of ['NaN', '-5', 'Infinity', '1e-9']) {
      const length = await page.run(async (estimate) => {
        await show(makeItems(1000, 0, 50), () => box('', list({ estimate: Number(estimate) })));
        const length = scroller().scrollHeight;
        render(null, rig.host);
        return length;
      }, estimate);
      assert.is(length, 50_000);
      assert.match((await page.takeMessages()).join(), '`estimate`');
    }
  },
);

test.kernel('a scroll that needs no new rows does not measure each row again', async (page) => {
  const [rows, reads] = await page.run(async () => {
    await show(makeItems(5000, 0, 5), () => box('', list({ estimate: 5 })));
    await goTo(2500);
    await frames(2);
    const reads = await layoutReads(() => scrollTo(scroller().scrollTop + 10));
    return [mountedRows().length, reads];
  });
  assert.ok(reads < rows / 4, `${reads} reads for ${rows} rows`);
});

test.kernel('a scroll to a row arrives though a row above has just grown unseen', async (page) => {
  const top = await page.run(async () => {
    await show(makeItems(5000, 0, 50));
    await goTo(2500);
    resizeRow(0, 50);
    await frames(2);
    resizeRow(2498, 450);
    rowOf(2503).scrollIntoView();
    await frames(2);
    return topOf(2503);
  });
  near(top, 0);
});

test('overscan sets how far beyond the view rows are drawn', async (page) => {
  const seen = await page.run(async () => {
    const overscan = signals.signal(0);
    await show(makeItems(1000, 0, 50), () => box('', list({ overscan: overscan.value })));
    await goTo(500);
    const ids = () => mountedRows().map((row) => Number(row.dataset.row));
    const none = ids();
    await painted(() => {
      overscan.value = 2000;
    });
    return [none, ids()[0] <= 460 && ids().at(-1) >= 545, topOf(500), $('[overscan]')];
  });
  assert.equal(seen, [[500, 501, 502, 503, 504, 505], true, 0, null]);
});

test('keepMounted keeps the same element through scrolling and sorting, until it lets go', async (page) => {
  const seen = await page.run(async () => {
    const keys = signals.signal([3, 4000, 'none']);
    await show(5000, () => box('', list({ keepMounted: keys.value })));
    const kept = [rowOf(3), rowOf(4000)];
    await goTo(2000);
    const faults = await faultsWhileScrolling(-150, 6);
    await change((items) => [...items.slice(4), ...items.slice(0, 4)]);
    const same = kept.map((row) => row.isConnected);
    await painted(() => {
      keys.value = [4000];
    });
    return [faults, same, !!rowOf(3), !!rowOf(4000)];
  });
  assert.equal(seen, [[], [true, true], false, true]);
});

test.mini('an option that needs an extra names it', async (page) => {
  await page.open({ before: development });
  const top = await page.run(async () => {
    await show(500, () => box('', list({ overscan: 9 })));
    await goTo(300, { behavior: 'smooth' });
    return topOf(300);
  });
  near(top, 0);
  assert.match((await page.takeMessages()).join(), /drawAhead.*glideToIndex/);
});

test.kernel('a list that was empty shows the first of the items that come', async (page) => {
  await page.run(() => show(0));
  await page.run(() => change(() => makeItems(2000)));
  assert.is(await page.run(() => settle('#box')), 0);
});

test('a log past the limit of height is followed through several bursts in a frame', async (page) => {
  await page.run(async () => {
    await show(0, () => h(scrollet.Follow, { id: 'box', style: BOX }, list({ estimate: 22 })));
    await change(() => onDemand(80_000, 0, 22));
    for (let round = 0; round < 10; round++) {
      for (const burst of [400, 3100, 50, 5200, 900, 2350]) {
        rig.items.value = onDemand(rig.items.value.length + burst, 0, 22);
        // As from one chunk of a stream: after the render, and before the list's pass.
        await null;
      }
      await frame();
    }
  });
  await page.frames(2);
  assert.is(await page.run(() => visibleIds().at(-1)), 199_999);
});

test.run();
