import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import {
  animateHeight,
  buildChat,
  chat,
  follow,
  grow,
  lastRow,
  loadImageInto,
  readingRow,
  row,
  rows,
  scrollAway,
  startStream,
  topOf,
  unevenRows,
  worst,
  worstDrift,
  worstWhileGrowing,
} from '../follow/chat.rig.js';

const test = browserSuite('position keeping');

const anchored = (page, layout, offset) =>
  page.run(
    async (layout, offset) => {
      chat.log?.remove();
      buildChat(layout);
      core.createAnchor().ref(chat.log);
      await scrollAway(offset);
    },
    layout,
    offset,
  );

const layouts = {
  'direct rows': {},
  'a wrapper': { wrapper: '' },
  'native anchoring off': { style: 'overflow-anchor:none' },
  'smooth scrolling, gaps and padding': {
    style: 'scroll-behavior:smooth;display:grid;gap:9px;padding:11px;position:relative',
  },
  'a wrapper with no box': { wrapper: 'display:contents' },
  'a scaled ancestor': { wrapper: '', style: 'transform:scale(0.9)' },
};

for (const [name, layout] of Object.entries(layouts)) {
  test(`prepending holds at offsets 0, 1 and 500, with ${name}`, async (page) => {
    for (const offset of [0, 1, 500]) {
      await anchored(page, layout, offset);
      const drift = await page.run(() => worstDrift(() => chat.list.prepend(...unevenRows(20)), 2));
      assertWithinPixel({ [`offset ${offset}`]: drift });
    }
  });
}

test('rows above that grow, shrink, go, move or load an image leave the reader alone', async (page) => {
  for (const layout of [{}, { wrapper: '' }]) {
    await anchored(page, layout, 820);
    const drifts = await page.run(async () => {
      const at = (index) => chat.list.children[index];
      const drifts = {
        grow: await worstDrift(() => grow(at(3), 77), 2),
        shrink: await worstDrift(() => grow(at(3), -100)),
        remove: await worstDrift(() => at(0).remove(), 2),
        move: await worstDrift(() => chat.list.append(at(0))),
        below: await worstDrift(() => readingRow().nextSibling.after(row())),
      };
      const node = readingRow();
      const before = topOf(node);
      const drift = () => topOf(node) - before;
      drifts.animation = await worstWhileGrowing(at(2), animateHeight, drift);
      drifts.image = await worstWhileGrowing(at(1), loadImageInto, drift);
      return drifts;
    });
    assertWithinPixel(drifts);
  }
});

test('a long row that is being read can grow at either end', async (page) => {
  await anchored(page, { count: 5 }, 0);
  const drifts = await page.run(async () => {
    const long = document.createElement('article');
    long.append(...rows(40));
    chat.list.append(long, ...rows(3));
    await scrollAway(1000);
    const bare = row(2000);
    const drifts = {
      end: await worstDrift(() => long.append(row()), 2),
      start: await worstDrift(() => long.prepend(row()), 2),
    };
    long.replaceWith(bare);
    await scrollAway(1000);
    return { ...drifts, bare: await worstDrift(() => grow(bare), 3) };
  });
  assertWithinPixel(drifts);
});

const leaders = {
  'a stuck date header': '<h3 style="position:sticky;top:0;margin:0;height:30px">Monday</h3>',
  'a plain heading': '<h3 style="margin:0;height:30px">Monday</h3>',
  'a loading row': '<div role="status" style="height:30px">Loading</div>',
};

for (const [name, markup] of Object.entries(leaders)) {
  test(`prepending under ${name} holds`, async (page) => {
    for (const [offset, count] of [
      [0, 20],
      [0, 1],
      [500, 20],
    ]) {
      await anchored(page, { wrapper: '' }, offset);
      const drift = await page.run(
        async (markup, count) => {
          const { scrollTop } = chat.log;
          chat.list.insertAdjacentHTML('afterbegin', markup);
          await painted();
          await scrollAway(scrollTop);
          return worstDrift(() => chat.list.firstChild.after(...unevenRows(count)));
        },
        markup,
        count,
      );
      assertWithinPixel({ [`${count} at ${offset}`]: drift });
    }
  });
}

test('history that joins a short first group holds', async (page) => {
  await anchored(page, { count: 0 }, 0);
  const drift = await page.run(async () => {
    for (const count of [1, 30]) {
      chat.list.insertAdjacentHTML('beforeend', '<section><h3 style="margin:0">Day</h3></section>');
      chat.list.lastChild.append(...rows(count));
    }
    await painted();
    return worstDrift(() => chat.list.querySelector('h3').after(...unevenRows(10)));
  });
  assertWithinPixel(drift);
});

test('when the row being read goes or moves, its neighbours hold', async (page) => {
  await anchored(page, {}, 520);
  const drifts = await page.run(async () => {
    const lower = () => readingRow().nextSibling.nextSibling.nextSibling;
    return {
      removed: await worstDrift(() => readingRow().remove(), 1, lower()),
      moved: await worstDrift(() => chat.list.prepend(readingRow()), 1, lower()),
    };
  });
  assertWithinPixel(drifts);
});

test('a row that is animating in is not taken for a shift', async (page) => {
  await anchored(page, {}, 500);
  const moved = await page.run(async () => {
    readingRow().animate({ translate: ['0 40px', '0 0'] }, 200);
    return worst(
      () => chat.log.scrollTop - 500,
      () => grow(),
      8,
    );
  });
  assert.is(moved, 0);
});

// Which fractions an animation meets depends on when its frames come, so these are played step by step.
const slides = {
  'of less than a pixel at a time': [5, 4.2, 3.4, 2.6, 1.8, 1, 0.2, 0],
  'by way of half pixels': [40, 20.5, 10, 9.5, 0.5, 0],
};
const sliders = {
  'the row being read': [{}, 500, '.row:nth-child(11)'],
  'the wrapper': [{ wrapper: '' }, 500, '#log > div'],
  'the rows of a reversed column': [
    { style: 'display:flex;flex-direction:column-reverse' },
    -600,
    '.row',
  ],
};

for (const [how, steps] of Object.entries(slides))
  for (const [name, [layout, offset, selector]] of Object.entries(sliders))
    test(`the offset stays exact through a slide ${how}: ${name}`, async (page) => {
      await anchored(page, layout, offset);
      const moved = await page.run(
        (steps, offset, selector) => {
          const animations = [...document.querySelectorAll(selector)].map((element) =>
            element.animate({ translate: ['0 0', '0 100px'] }, 100),
          );
          for (const animation of animations) animation.pause();
          const play = (index) => {
            for (const animation of animations) animation.currentTime = steps[index];
            grow();
          };
          return worst(() => chat.log.scrollTop - offset, play, steps.length);
        },
        steps,
        offset,
        selector,
      );
      assert.is(moved, 0);
    });

test('a reversed column holds as rows arrive at either end', async (page) => {
  await anchored(page, { style: 'display:flex;flex-direction:column-reverse' }, -600);
  const drifts = await page.run(async () => ({
    newer: await worstDrift(() => chat.list.prepend(...unevenRows(3))),
    older: await worstDrift(() => chat.list.append(...unevenRows(3))),
  }));
  assertWithinPixel(drifts);
});

test('a narrower view that rewraps the text holds', async (page) => {
  await anchored(page, { count: 0 }, 0);
  const drift = await page.run(async () => {
    chat.list.innerHTML = `<p class="row">${'some words to wrap '.repeat(6)}</p>`.repeat(60);
    await scrollAway(1000);
    return worstDrift(() => {
      chat.log.style.width = '250px';
    });
  });
  assertWithinPixel(drift);
});

test('hiding and showing the scroller holds, whatever came meanwhile', async (page) => {
  await anchored(page, {}, 500);
  const drift = await page.run(async () => {
    const node = readingRow();
    const before = topOf(node);
    chat.log.hidden = true;
    await frames(2);
    await painted(() => chat.list.prepend(...rows(4)));
    return worst(
      () => topOf(node) - before,
      () => chat.log.removeAttribute('hidden'),
      3,
    );
  });
  assertWithinPixel(drift);
});

test('a shift is never corrected twice', async (page) => {
  await anchored(page, {}, 500);
  const drifts = await page.run(async () => {
    const byApp = await worstDrift(() => {
      chat.list.prepend(...rows(3));
      chat.log.scrollTop += 150;
    });
    follow({ initial: false });
    return { byApp, bySecondStore: await worstDrift(() => chat.list.prepend(...unevenRows(5)), 2) };
  });
  assertWithinPixel(drifts);
});

test("the reader's scrolling is kept whole while rows arrive above", async (page) => {
  await anchored(page, {}, 500);
  const travelled = await page.run(async () => {
    const node = readingRow();
    const before = topOf(node);
    await worst(
      () => 0,
      () => {
        chat.log.scrollTop += 7;
        chat.list.prepend(row(33));
      },
      10,
    );
    return before - topOf(node);
  });
  assert.is(travelled, 70);
});

test('scrolling over unchanged content is never written to', async (page) => {
  await anchored(page, {}, 0);
  await page.run(() => {
    chat.writes = 0;
    chat.log.scrollTo = chat.log.scrollBy = () => chat.writes++;
    startStream();
  });
  await page.wheel('#log', { y: 400 });
  await page.until(() => chat.log.scrollTop > 200);
  assert.is(await page.run(() => settle(chat.log).then(() => chat.writes)), 0);
});

test.onlyIn(
  'chromium',
  'touch input needs CDP',
  'a fling carries on when history arrives',
  async (page) => {
    await page.emulate({ touch: true });
    await anchored(page, { count: 400 }, 15000);
    await page.run(() => {
      chat.log.addEventListener('touchend', async () => {
        await frames(2);
        const node = readingRow();
        await painted(() => chat.list.prepend(...rows(20)));
        const before = topOf(node);
        await settle(chat.log);
        chat.coasted = { distance: topOf(node) - before };
      });
    });
    // Timestamps of our own make it a fling however slowly the events are sent.
    const began = Date.now() / 1000;
    const touch = (type, step) =>
      page.cdp.send('Input.dispatchTouchEvent', {
        type,
        timestamp: began + step * 0.008,
        touchPoints: type === 'touchEnd' ? [] : [{ x: 200, y: 20 + step * 30 }],
      });
    await touch('touchStart', 0);
    await Promise.all(
      [1, 2, 3, 4, 5, 6].map((step) => touch('touchMove', step)).concat(touch('touchEnd', 6)),
    );
    const { distance } = await page.until(() => chat.coasted);
    assert.ok(distance > 20, `coasted ${distance}px`);
  },
);

test('a list that is cut short after wheeling shows what is left', async (page) => {
  await anchored(page, {}, 0);
  await page.wheel('#log', { y: 400 });
  await page.until(() => chat.log.scrollTop > 0);
  const offset = await page.run(async () => {
    await settle(chat.log);
    await painted(() => chat.list.replaceChildren(row()));
    return topOf(lastRow()) - topOf(chat.log);
  });
  assertWithinPixel(offset);
});

test('disabled leaves the scroller to the browser', async (page) => {
  const drift = await page.run(async () => {
    buildChat();
    core.createAnchor({ disabled: true }).ref(chat.log);
    return worstDrift(() => chat.list.prepend(row()));
  });
  assert.is(drift, 50);
});

test('a change elsewhere in the page measures no row', async (page) => {
  const reads = await page.run(async () => {
    const log = mount(`<div style="height:200px;overflow:auto">${'<p>Row</p>'.repeat(50)}</div>`);
    const clock = mount('<p></p>');
    core.createAnchor().ref(log);
    log.scrollTop = 300;
    await frames(4);
    let reads = 0;
    for (const row of log.children)
      row.getBoundingClientRect = () =>
        ++reads && Element.prototype.getBoundingClientRect.call(row);
    for (const time of [1, 2, 3]) await painted(() => clock.replaceChildren(time));
    return reads;
  });
  assert.is(reads, 0);
});

test.run();
