import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { timeByFrames } from '../shared/clock.rig.js';
import {
  BOX,
  box,
  change,
  faultsWhileScrolling,
  gap,
  goTo,
  heightOf,
  isBlank,
  list,
  makeItems,
  mountedRows,
  movedBy,
  resizeRow,
  rig,
  scroller,
  scrollTo,
  show,
  topOf,
  visibleIds,
} from './list.rig.js';
import { near } from './near.js';

const test = browserSuite('virtual list', { preact: true });

test.kernel(
  'scrolling through unmeasured rows moves them by just that, and writes no offset',
  async (page) => {
    const seen = await page.run(async () => {
      // Without `limitHeight`, so far down Firefox keeps offsets only to a pixel or so.
      await show();
      await goTo(isMini ? 20_000 : 50_000);
      const from = scroller().scrollTop;
      const up = await faultsWhileScrolling(-60, 40);
      const down = await faultsWhileScrolling(200, 25);
      return { up, down, scrolled: scroller().scrollTop - from };
    });
    assert.equal(seen, { up: [], down: [], scrolled: 2600 });
  },
);

test.kernel('scrolling up to the start stays even, and ends on the first row', async (page) => {
  for (const estimate of [20, 300]) {
    const seen = await page.run(async (estimate) => {
      await show(1000, () => box('', list({ estimate, initialCount: 0 })));
      await goTo(40);
      const distance = makeItems(40).reduce((sum, { height }) => sum + height, 0);
      const faults = await faultsWhileScrolling(-150, Math.floor(distance / 150));
      await scrollTo(0);
      const top = topOf(0);
      render(null, rig.host);
      return { faults, top };
    }, estimate);
    assert.equal(seen, { faults: [], top: 0 });
  }
});

test('a jump anywhere paints no blank frame', async (page) => {
  const seen = await page.run(async () => {
    await show();
    const seen = [];
    for (const offset of [1_000_000, 999_000, 1_960_000, 700, 1e9, 1234, 0]) {
      await scrollTo(offset);
      seen.push([offset, isBlank(), visibleIds(), mountedRows().length, gap()]);
    }
    return seen;
  });
  for (const [offset, blank, ids, count] of seen) {
    assert.not(blank, `blank at ${offset}`);
    assert.ok(count < 80);
    assert.ok(Math.abs(ids[0] - Math.min(offset / 20, 1e5)) < 400, `row ${ids[0]} at ${offset}`);
  }
  assert.is(seen[4][2].at(-1), 99_999);
  near(seen[4][4], 0);
  assert.is(seen[6][2][0], 0);
});

test('the End and Home keys arrive, and the wheel scrolls as far as it is turned', async (page) => {
  await page.run(() => show().then(() => scroller().focus()));
  await page.press('End');
  await page.until(() => gap() <= 1 && visibleIds().includes(99_999));
  await page.run(() => settle('#box'));
  for (let turn = 0; turn < 4; turn++) {
    const [id, top] = await page.run(() => [visibleIds()[0], topOf(visibleIds()[0])]);
    await page.wheel('#box', { y: -200 });
    await page.until((id, top) => Math.abs(topOf(id) - top - 200) <= 1, id, top);
  }
  await page.press('Home');
  await page.until(() => topOf(0) === 0);
});

for (const count of [50, 200])
  test(`End and Home reach the ends of ${count} rows that are taller than the estimate`, async (page) => {
    await page.run((count) => show(count).then(() => scroller().focus()), count);
    await page.press('End');
    const last = await page.run(() => settle('#box').then(() => [visibleIds().at(-1), gap() <= 1]));
    assert.equal(last, [count - 1, true]);
    await page.press('Home');
    assert.is(await page.run(() => settle('#box')), 0);
  });

test.kernel('scrolling redraws and moves no row that stays', async (page) => {
  const seen = await page.run(async () => {
    await show();
    await goTo(500);
    const removed = new Set();
    let moves = 0;
    new MutationObserver((records) => {
      for (const { removedNodes } of records) for (const node of removedNodes) removed.add(node);
      moves += [...removed].filter((node) => node.isConnected).length;
    }).observe($('[data-virtual]'), { childList: true });
    const twice = [];
    for (const step of [-150, 150]) {
      rig.drawn = mountedRows().map((row) => Number(row.dataset.row));
      await faultsWhileScrolling(step, 12);
      twice.push(rig.drawn.length - new Set(rig.drawn).size);
    }
    return { twice, moves, anyRemoved: removed.size > 0 };
  });
  assert.equal(seen, { twice: [0, 0], moves: 0, anyRemoved: true });
});

test.kernel(
  'scrollToIndex puts a row at the top, where it holds as rows above grow',
  async (page) => {
    const [landed, grown, range, ids] = await page.run(async () => {
      await show();
      await goTo(31_234);
      const landed = topOf(31_234);
      await painted(() => resizeRow(31_233, 400));
      return [landed, topOf(31_234), rig.store.range.value, visibleIds()];
    });
    near(landed, 0);
    near(grown, 0);
    assert.equal(range, [31_234, ids.at(-1)]);
  },
);

test.kernel('scrollToIndex takes a place in the view, and stops at the ends', async (page) => {
  const seen = await page.run(async () => {
    await show();
    const below = (id) => 300 - topOf(id) - heightOf(id);
    const seen = {};
    await goTo(700, { view: 1 });
    seen.bottom = below(700);
    await goTo(9000, { view: 0.5 });
    seen.middle = below(9000) - topOf(9000);
    await goTo(99_995);
    seen.nearEnd = topOf(99_995);
    await goTo(-4);
    seen.first = topOf(0);
    await goTo(1e9);
    seen.last = below(99_999);
    return seen;
  });
  for (const [name, value] of Object.entries(seen)) near(value, 0, name);
});

test.kernel(
  'scrollToIndex works in the first commit, and in the handler that adds the item',
  async (page) => {
    const tops = await page.run(async () => {
      let add;
      await show(0, () => {
        const [items, setItems] = hooks.useState(() => makeItems(1000));
        hooks.useLayoutEffect(() => rig.store.scrollToIndex(600), []);
        add = () => setItems(makeItems(3000));
        return box('', list({ items }));
      });
      const first = topOf(600);
      await painted(() => {
        add();
        rig.store.scrollToIndex(2500);
      });
      return [first, topOf(2500)];
    });
    for (const top of tops) near(top, 0);
  },
);

test('a smooth scrollToIndex passes other rows and arrives, unless the reader scrolls', async (page) => {
  const seen = await page.run(async () => {
    await show();
    timeByFrames();
    const firsts = new Set();
    let blanks = 0;
    await goTo(2000, { behavior: 'smooth' });
    for (let at = 0; at < 200 && !(Math.abs(topOf(2000)) <= 1); at++) {
      await painted();
      firsts.add(visibleIds()[0]);
      blanks += isBlank();
    }
    const landed = topOf(2000);
    await goTo(90_000, { behavior: 'smooth' });
    await painted();
    await painted(() => scroller().scrollBy(0, -40));
    await painted();
    return { landed, blanks, passed: firsts.size, after: await movedBy(() => frames(5)) };
  });
  near(seen.landed, 0);
  assert.is(seen.blanks, 0);
  assert.ok(seen.passed > 5);
  assert.is(seen.after, 0);
});

test.kernel('the top row holds through every change to the items', async (page) => {
  const moved = await page.run(async () => {
    await show();
    const moved = {};
    const edit = async (name, how) => {
      moved[name] = await movedBy(() => change(how));
      if (isBlank()) moved[name] = 'blank';
    };
    await edit('prepend at the start', (items) => [...makeItems(30, -30), ...items]);
    await goTo(5000);
    await faultsWhileScrolling(-70, 10);
    const [top] = visibleIds();
    await edit('prepend', (items) => [...makeItems(100, -130), ...items]);
    await edit('append', (items) => [...items, ...makeItems(100, 1e5)]);
    await edit('both', (items) => [...makeItems(7, -137), ...items, ...makeItems(9, 2e5)]);
    await edit('delete far', (items) => items.filter(({ id }) => id < 1000 || id > 3000));
    await edit('delete above', (items) => items.filter(({ id }) => id !== top - 1));
    await edit('insert around', (items) =>
      items.flatMap((item) =>
        item.id === top ? [...makeItems(40, 3e5), item, ...makeItems(40, 4e5)] : item,
      ),
    );
    await edit('filter', (items) => items.filter(({ id }) => id % 7 === top % 7));
    await edit('resize all', (items) => items.map(({ id }) => ({ id, height: 90 })));
    return moved;
  });
  for (const [name, value] of Object.entries(moved)) near(value, 0, name);
});

test.kernel('sizes follow keys', async (page) => {
  const grew = await page.run(async () => {
    await show([...makeItems(3, 0, 500), ...makeItems(500, 3, 50)]);
    await scrollTo(10_000);
    const before = scroller().scrollHeight;
    await change((items) => items.slice(1));
    return scroller().scrollHeight - before;
  });
  near(grew, -500);
});

test.kernel('sorting leaves the view where it is', async (page) => {
  const seen = await page.run(async () => {
    await show(1000);
    await change((items) => items.toReversed());
    return [scroller().scrollTop, visibleIds()[0], isBlank()];
  });
  assert.equal(seen, [0, 999, false]);
});

test.kernel('new items and a scroll in one handler land where the app scrolled', async (page) => {
  const top = await page.run(async () => {
    await show(5000);
    await goTo(2000);
    await painted(() => {
      rig.items.value = rig.items.value.filter(({ id }) => id % 2);
      scroller().scrollTop = 0;
    });
    return topOf(1);
  });
  near(top, 0);
});

test.kernel('narrowing and widening hold the top row', async (page) => {
  const seen = await page.run(async () => {
    const children = ({ id }) => 'word '.repeat(5 + (id % 23));
    await show(100_000, () => box('', list({ children })));
    await goTo(4000);
    const seen = [];
    for (const width of [120, 780]) {
      await painted(() => {
        scroller().style.width = `${width}px`;
      });
      seen.push([topOf(4000), isBlank()]);
    }
    return seen;
  });
  for (const [top, blank] of seen) {
    near(top, 0);
    assert.not(blank);
  }
});

test.kernel('a row that grows slowly above the view adds up to no movement', async (page) => {
  const top = await page.run(async () => {
    await show(1000);
    await goTo(500);
    for (let step = 1; step <= 20; step++)
      await painted(() => resizeRow(499, heightOf(499) + step * 0.4));
    return topOf(500);
  });
  near(top, 0);
});

test.kernel(
  'hidden and shown again, it shows the same row and has measured nothing as zero',
  async (page) => {
    const seen = await page.run(async () => {
      await show();
      await goTo(700);
      const height = scroller().scrollHeight;
      const hide = (hidden) => painted(() => Object.assign(rig.host, { hidden }));
      await hide(true);
      await frames(2);
      await hide(false);
      const first = [topOf(700), scroller().scrollHeight - height];
      await hide(true);
      await change((items) => [...makeItems(20, -20), ...items]);
      await hide(false);
      return [...first, topOf(700)];
    });
    for (const value of seen) near(value, 0);
  },
);

test.kernel('mounted hidden, it fills the view in the frame that shows it', async (page) => {
  const seen = await page.run(async () => {
    await show(makeItems(1000, 0, 10), undefined, mount('<div hidden></div>'));
    await frames(2);
    await painted(() => Object.assign(rig.host, { hidden: false }));
    return [isBlank(), visibleIds().length];
  });
  assert.equal(seen, [false, 30]);
});

test.kernel(
  'cut from 800 items to 2 while scrolled, it shows both and draws no stale index',
  async (page) => {
    const seen = await page.run(async () => {
      await show(800, () => {
        const items = rig.items.value;
        const children = (_, index) => h('div', { style: `height:${items[index].height}px` });
        return box('', list({ items, children }));
      });
      await goTo(600);
      await change((items) => items.slice(0, 2));
      const cut = visibleIds();
      await change(() => []);
      const emptied = [mountedRows().length, rig.store.range.value ?? 'none'];
      await change(() => makeItems(500, 1000));
      await scrollTo(9000);
      return [cut, emptied, isBlank()];
    });
    assert.equal(seen, [[0, 1], [0, 'none'], false]);
  },
);

test.kernel(
  'rows that shrink and a view that grows are filled in the same frame, with no loop error',
  async (page) => {
    const blanks = await page.run(async () => {
      await show(5000);
      await goTo(900);
      await frames(2);
      await painted(() => {
        resizeRow(0, 0);
        rig.sheet.insertRule('[data-row] > * { height: 12px !important }');
      });
      const shrunk = isBlank();
      await frames(2);
      await painted(() => rig.sheet.insertRule('#box { height: 1500px !important }'));
      return [shrunk, isBlank()];
    });
    assert.equal(blanks, [false, false]);
  },
);

test('a million rows are all reachable, past the limit on heights', async (page) => {
  const seen = await page.run(async () => {
    await show(1_000_000);
    await scrollTo(1e9);
    const last = [visibleIds().at(-1), Math.abs(gap()) <= 1];
    await scrollTo(scroller().scrollHeight / 2);
    const middle = Math.round(visibleIds()[0] / 1000);
    await goTo(987_654);
    const top = Math.abs(topOf(987_654)) <= 1;
    const faults = [
      ...(await faultsWhileScrolling(-120, 12)),
      ...(await faultsWhileScrolling(120, 20)),
    ];
    return { last, middle, top, faults };
  });
  assert.equal(seen, { last: [999_999, true], middle: 500, top: true, faults: [] });
});

test.kernel('it does nothing while idle, and leaves no observer behind', async (page) => {
  const seen = await page.run(async () => {
    await show();
    await goTo(300);
    await frames(4);
    let reads = 0;
    const read = Element.prototype.getBoundingClientRect;
    Element.prototype.getBoundingClientRect = function () {
      reads++;
      return read.call(this);
    };
    await frames(6);
    const idle = reads;
    render(null, rig.host);
    await frames(2);
    return [idle, live().resize, live().mutation];
  });
  assert.equal(seen, [0, 0, 0]);
});

test.kernel(
  'the store alone serves any renderer, and its methods subscribe to nothing',
  async (page) => {
    const seen = await page.run(async () => {
      rig.host = mount(`<div><div id="box" style="${BOX}"><div></div></div></div>`);
      const element = scroller().firstChild;
      const options = { items: makeItems(10_000), getKey: (item) => item.id };
      const store = core.createVirtualList(options);
      const made = new Map();
      store.rows.subscribe((rows) => {
        const children = rows.map(({ key, attributes: { style, ...attributes }, item }) => {
          const child = made.get(key) ?? document.createElement('div');
          for (const [name, value] of Object.entries(attributes)) child.setAttribute(name, value);
          Object.assign(child.style, item ? { height: `${item.height}px` } : style);
          made.set(key, child);
          return child;
        });
        element.replaceChildren(...children);
      });
      let runs = 0;
      await painted(() =>
        signals.effect(() => {
          runs++;
          store.ref(element);
          store.update();
          store.scrollToIndex(4000);
        }),
      );
      const landed = Math.round(topOf(4000));
      await painted(() => {
        options.items = [...makeItems(50, -50), ...options.items];
        store.update();
      });
      return [
        Math.abs(landed),
        Math.abs(Math.round(topOf(4000))),
        await faultsWhileScrolling(-90, 10),
        runs,
      ];
    });
    assert.equal(seen, [0, 0, [], 1]);
  },
);

test.run();
