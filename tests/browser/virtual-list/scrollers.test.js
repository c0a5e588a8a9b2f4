import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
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

const test = browserSuite('virtual list scrollers');

test.kernel(
  'it finds a scroller that hides its overflow, and one that takes over later',
  async (page) => {
    const seen = await page.run(async () => {
      await show(5000, () => box('overflow:hidden', list()));
      await scrollTo(30_000);
      const hidden = isBlank();
      const isPageBlank = () => !document.elementFromPoint(50, 250)?.closest('[data-row]');
      await painted(() => Object.assign(scroller().style, { height: 'auto', overflow: 'visible' }));
      await painted(() => window.scrollTo(0, 60_000));
      await painted();
      const onPage = isPageBlank();
      await painted(() => Object.assign(scroller().style, { height: '300px', overflow: 'auto' }));
      await scrollTo(90_000);
      return [hidden, onPage, isBlank()];
    });
    assert.equal(seen, [false, false, false]);
  },
);

test.kernel(
  'a wrapper that only clips a decoration is not taken for the scroller',
  async (page) => {
    const seen = await page.run(async () => {
      const decoration = h('div', { style: 'position:absolute;top:100%;height:80px;width:9px' });
      await show(5000, () =>
        box('', h('div', { style: 'overflow:hidden;position:relative' }, list(), decoration)),
      );
      await scrollTo(30_000);
      return [isBlank(), mountedRows().length < 80];
    });
    assert.equal(seen, [false, true]);
  },
);

test.kernel('a scroller that is moved in the DOM is not left blank', async (page) => {
  const blank = await page.run(async () => {
    await show(5000);
    await goTo(900);
    await frames(3);
    await painted(() => document.body.prepend(rig.host));
    return isBlank();
  });
  assert.not(blank);
});

for (const [name, props] of Object.entries({
  column: { style: 'display:flex;flex-direction:column;height:100%' },
  row: { style: 'display:flex;width:100%', sideways: true },
}))
  test.kernel(
    `a flex ${name} as large as the view keeps its length, and holds its row`,
    async (page) => {
      const seen = await page.run(async ({ sideways, style }) => {
        const [side, length] = sideways ? ['left', 'scrollWidth'] : ['top', 'scrollHeight'];
        rig.rowStyle = 'width:50px';
        await show(makeItems(1000, 0, 50), () =>
          box('', list({ style, extras: sideways ? [extras.sideways] : [] })),
        );
        const whole = scroller()[length];
        await goTo(500);
        await frames(2);
        await painted(() => {
          resizeRow(499, 300);
          rig.sheet.insertRule('[data-row="499"] > * { width: 300px !important }');
        });
        return [
          whole,
          rowOf(500).getBoundingClientRect()[side] - scroller().getBoundingClientRect()[side],
        ];
      }, props);
      near(seen[0], 50_000);
      near(seen[1], 0);
    },
  );

test('a scroller that snaps to rows goes to those that are not mounted', async (page) => {
  const seen = await page.run(async () => {
    rig.rowStyle = 'scroll-snap-align:start';
    await show(makeItems(1000, 0, 50), () => box('scroll-snap-type:y mandatory', list()));
    await scrollTo(25_000);
    await settle('#box');
    const scrolled = [visibleIds()[0], Math.round(topOf(500))];
    await goTo(800);
    await settle('#box');
    const gone = Math.round(topOf(800));
    await scrollTo(5010);
    await settle('#box');
    return [...scrolled, gone, visibleIds()[0], isBlank()];
  });
  assert.equal(seen, [500, 0, 0, 100, false]);
});

test('a snapping scroller with nothing to snap to scrolls freely', async (page) => {
  const faults = await page.run(async () => {
    await show(1000, () => box('scroll-snap-type:y mandatory', list()));
    return faultsWhileScrolling(130, 6);
  });
  assert.equal(faults, []);
});

test.kernel(
  'rows that did not fill their scroller stay in view when history does',
  async (page) => {
    const seen = await page.run(async () => {
      const seen = [];
      for (const above of [0, 400, 2000]) {
        await show(makeItems(3, 0, 50), () => [
          h('div', { style: `height:${above}px` }),
          box('', list()),
        ]);
        await frames(2);
        await change((items) => [...makeItems(100, -100), ...items]);
        seen.push([visibleIds().slice(-3), isBlank(), scrollY]);
        render(null, rig.host);
      }
      return seen;
    });
    assert.equal(seen, Array(3).fill([[0, 1, 2], false, 0]));
  },
);

test.kernel('the view holds when a mounted row is sorted elsewhere', async (page) => {
  const moved = await page.run(async () => {
    await show(1000);
    await goTo(500);
    const send = (id, to) =>
      change((items) => {
        const item = items.find((each) => each.id === id);
        return items.filter((each) => each !== item).toSpliced(to, 0, item);
      });
    const moved = {
      'from below to the top': await movedBy(() => send(visibleIds().at(-1) + 2, 0)),
      'from above to the end': await movedBy(() => send(498, 999)),
      'from the view to the top': await movedBy(() => send(502, 0)),
    };
    const before = topOf(501);
    await send(500, 0);
    return { ...moved, 'the top row itself': topOf(501) - before };
  });
  for (const [name, value] of Object.entries(moved)) near(value, 0, name);
});

test.kernel(
  'rows that trade places in the view, or a shuffle, leave the offset alone',
  async (page) => {
    const seen = await page.run(async () => {
      await show(makeItems(3000, 0, 50));
      await goTo(500);
      await change((items) => items.with(500, items[502]).with(502, items[500]));
      const traded = topOf(502);
      await change((items) =>
        items.toSorted((a, b) => ((a.id * 7919) % 3001) - ((b.id * 7919) % 3001)),
      );
      return [traded, scroller().scrollTop, isBlank()];
    });
    assert.equal(seen, [0, 25_000, false]);
  },
);

for (const count of [4, 30])
  test.kernel(
    `a scroll to the start arrives after ${count} tall rows were prepended`,
    async (page) => {
      const seen = await page.run(async (count) => {
        const seen = [];
        for (const wrap of [box, (_, rows) => h(full.Follow, { id: 'box', style: BOX }, rows)]) {
          await show(200, () => wrap('', list()));
          await scrollTo(30);
          await change((items) => [...makeItems(count, -count, 150), ...items]);
          await scrollTo(0);
          await frames(3);
          seen.push(scroller().scrollTop, topOf(-count));
          render(null, rig.host);
        }
        return seen;
      }, count);
      assert.equal(seen, [0, 0, 0, 0]);
    },
  );

test.kernel('the row being read holds when history that shows above it grows', async (page) => {
  const moved = await page.run(async () => {
    const moved = [];
    for (const wrap of [box, (_, ...rows) => h(full.Follow, { id: 'box', style: BOX }, rows)]) {
      await show(200, () => wrap('', h('div', { style: 'height:40px' }, 'Loading'), list()));
      await scrollTo(0);
      await change((items) => [...makeItems(50, -50, 60), ...items]);
      await frames(2);
      await painted(() => resizeRow(-1, 340));
      await frames(2);
      moved.push(topOf(0) - 40);
      render(null, rig.host);
      resizeRow(-1, 60);
    }
    return moved;
  });
  for (const value of moved) near(value, 0);
});

test.kernel('one row opens as another closes, and the row being read holds', async (page) => {
  const top = await page.run(async () => {
    await show(makeItems(1000, 0, 80));
    await goTo(500);
    await frames(2);
    await painted(() => {
      resizeRow(499, 30);
      resizeRow(502, 130);
    });
    return topOf(500);
  });
  near(top, 0);
});

for (const count of [400, 900])
  test.kernel(`${count} rows that draw nothing hide no row after them`, async (page) => {
    const seen = await page.run(async (count) => {
      await show([
        ...makeItems(2, 0, 50),
        ...makeItems(count, 2, 0),
        ...makeItems(500, count + 2, 50),
      ]);
      const first = [topOf(count + 2), isBlank()];
      await scrollTo(130);
      return [...first, topOf(count + 2), isBlank()];
    }, count);
    assert.equal(seen, [100, false, -30, false]);
  });

test('20,000 rows that draw nothing are not worked through, and those after them are reached', async (page) => {
  const seen = await page.run(async () => {
    await show([...makeItems(2, 0, 50), ...makeItems(20_000, 2, 0), ...makeItems(500, 20_002, 50)]);
    const counts = [mountedRows().length];
    for (let step = 0; step < 2; step++) {
      await scrollTo(scroller().scrollTop + 300);
      counts.push(mountedRows().length);
    }
    await frames(2);
    const idle = await layoutReads(() => frames(3));
    await goTo(20_010);
    return [Math.max(...counts) < 3000, idle, Math.round(topOf(20_010)), isBlank()];
  });
  assert.equal(seen, [true, 0, 0, false]);
});

test.kernel('an effect on the range that throws does not stop the list', async (page) => {
  await page.run(async () => {
    await show(5000);
    let failures = 0;
    signals.effect(() => {
      if (rig.store.range.value[0] > 0 && !failures++) throw new Error('The app failed');
    });
    await scrollTo(100);
    await sleep(20);
  });
  assert.match((await page.takeErrors()).join(), 'The app failed');
  const seen = await page.run(async () => {
    await scrollTo(90_000);
    return [isBlank(), rig.store.range.value[0] === visibleIds()[0]];
  });
  assert.equal(seen, [false, true]);
});

test.kernel(
  'a chat that first overflows while hidden is shown with no loop error',
  async (page) => {
    const seen = await page.run(async () => {
      rig.rowStyle = 'margin:8px 0';
      await show(makeItems(2), () => h(scrollet.Follow, { id: 'box', style: BOX }, list()));
      const [hide, reveal] = ['none', 'block'].map((display) => () => {
        resizeRow('none', 0);
        rig.sheet.insertRule(`#box { display: ${display} }`, rig.sheet.cssRules.length);
      });
      await painted(hide);
      await change(() => makeItems(300));
      await frames(2);
      await painted(reveal);
      const seen = [isBlank(), visibleIds().at(-1)];
      await frames(3);
      return seen;
    });
    assert.equal(seen, [false, 299]);
  },
);

for (const where of ['a box', 'the page'])
  test.kernel(`in ${where}, changes elsewhere cause no layout read`, async (page) => {
    const reads = await page.run(async (inBox) => {
      const clock = mount('<p style="height:20px">0</p>');
      const bar = mount('<p style="position:fixed;height:2px"></p>');
      const tick = signals.signal(0);
      const getKey = ({ id }) => id;
      await show(5000, () => [
        h('p', { style: 'height:20px' }, tick.value),
        inBox ? box('', list({ getKey })) : list({ getKey }),
      ]);
      await goTo(900);
      await frames(4);
      return layoutReads(async () => {
        for (let step = 1; step < 5; step++) {
          clock.textContent = step;
          bar.style.width = `${step}0%`;
          document.body.classList.toggle('busy');
          rig.host.dataset.step = step;
          tick.value = step;
          mount('<p style="position:fixed">A toast</p>');
          getSelection().selectAllChildren(clock);
          await painted();
        }
      });
    }, where === 'a box');
    assert.is(reads, 0);
  });

test.kernel(
  'on a page whose body has a fixed height, it holds as content above changes',
  async (page) => {
    const moved = await page.run(async () => {
      document.body.style.height = '100vh';
      const head = mount('<div style="height:100px"></div>');
      await show(5000, list);
      await goTo(900);
      await frames(2);
      return [
        await movedBy(() => painted(() => Object.assign(head.style, { height: '700px' }))),
        await movedBy(() => painted(() => head.remove())),
      ];
    });
    for (const value of moved) near(value, 0);
  },
);

test.run();
