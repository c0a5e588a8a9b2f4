import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import { assertWithinPixel } from '../../support/within.js';
import {
  animateHeight,
  buildChat,
  chat,
  follow,
  gap,
  grow,
  idleWork,
  isFollowing,
  lastRow,
  loadImageInto,
  openChat,
  row,
  rows,
  scrollAway,
  unevenRows,
  worst,
  worstDrift,
  worstGap,
  worstWhileGrowing,
} from './chat.rig.js';

const test = browserSuite('follow: growth');

const layouts = {
  'direct rows': {},
  'a wrapper': { wrapper: '' },
  'a wrapper as tall as the view': { wrapper: 'height:100%' },
  'a wrapper with no box': { wrapper: 'display:contents' },
  'a padded flex column with smooth scrolling': {
    style: 'display:flex;flex-direction:column;gap:7px;padding:13px;scroll-behavior:smooth',
  },
  'a reversed column': {
    wrapper: 'flex:none',
    style: 'display:flex;flex-direction:column-reverse',
  },
};

for (const [name, layout] of Object.entries(layouts)) {
  // These take the extras `watchWrappers` and `eitherEdge`.
  const declare = /as tall|no box|reversed/.test(name) ? test : test.kernel;
  declare(`every kind of growth is followed before paint, with ${name}`, async (page) => {
    const { gaps, changes } = await page.run(async (layout) => {
      await openChat(layout);
      const gaps = { opening: gap() };
      gaps.stream = await worstGap(() => grow(), 8);
      gaps.row = await worstGap(() => chat.list.append(row()));

      gaps.animation = await worstWhileGrowing(lastRow(), animateHeight, gap);
      gaps.image = await worstWhileGrowing(chat.list.appendChild(row()), loadImageInto, gap);

      const burst = setInterval(() => chat.list.append(...rows(50)), 10);
      gaps.burst = await worstGap(undefined, 6);
      clearInterval(burst);

      for (const height of [200, 400]) {
        gaps[`view of ${height}`] = await worstGap(() => {
          chat.log.style.height = `${height}px`;
        });
      }
      gaps.capped = await worstGap(() => {
        chat.list.firstChild.remove();
        chat.list.append(row());
      }, 4);
      gaps.shrink = await worstGap(() => grow(lastRow(), -30));
      gaps.after = await worstGap(() => grow(), 2);
      return { gaps, changes: chat.changes };
    }, layout);
    assertWithinPixel(gaps);
    assert.equal(changes, []);
  });
}

test.kernel('it opens at the end when history is late or the chat was hidden', async (page) => {
  const gaps = await page.run(async () => {
    await openChat({ count: 0, wrapper: '' });
    const late = await worstGap(() => chat.list.append(...rows(40)));
    chat.log.remove();
    await openChat({ style: 'display:none' });
    const show = () => chat.log.style.removeProperty('display');
    const hidden = await worstGap(show);
    chat.log.style.display = 'none';
    await painted(() => chat.list.append(...rows(5)));
    await frames(2);
    return { late, hidden, hiddenAgain: await worstGap(show), changes: chat.changes.length * 2 };
  });
  assertWithinPixel(gaps);
});

test('bare text in a pre is followed, counted and capped', async (page) => {
  const seen = await page.run(async () => {
    chat.log = mount('<pre style="height:300px;overflow:auto;margin:0"></pre>');
    follow({ max: 100 });
    const write = (count) => {
      for (let line = 0; line < count; line++) chat.log.append(`line ${line}\n`);
    };
    const appended = await worstGap(() => write(30), 5);
    const edited = await worstGap(() => chat.log.lastChild.appendData('more\n'), 3);
    await scrollAway(500);
    const range = new Range();
    range.selectNodeContents(chat.log.childNodes[45]);
    const drift = await worstDrift(() => write(1), 3, range);
    return {
      distances: { appended, edited, drift },
      counts: [chat.log.childNodes.length, chat.store.unread.value],
    };
  });
  assertWithinPixel(seen.distances);
  assert.equal(seen.counts, [100, 3]);
});

test.kernel('a margin that a class adds is followed', async (page) => {
  assertWithinPixel(
    await page.run(async () => {
      mount('<style>.spaced { margin-top: 40px }</style>');
      await openChat();
      return worstGap(() => lastRow().classList.add('spaced'));
    }),
  );
});

test.kernel('replacing rows around a forced layout keeps following', async (page) => {
  const seen = await page.run(async () => {
    await openChat({ wrapper: '' });
    const around = (remove, add) =>
      worstGap(() => {
        remove();
        chat.log.scrollTop;
        chat.list.append(...add);
      }, 1);
    const gaps = {
      last: await around(() => lastRow().remove(), [row(80)]),
      first: await around(() => chat.list.firstChild.remove(), [row()]),
      all: await around(() => chat.list.replaceChildren(), rows(60)),
      after: await worstGap(() => grow(), 2),
    };
    return { gaps, changes: chat.changes };
  });
  assertWithinPixel(seen.gaps);
  assert.equal(seen.changes, []);
});

test.kernel('a composer that sizes itself while typing keeps following', async (page) => {
  await page.run(async () => {
    const column = mount('<div style="display:flex;flex-direction:column;height:400px"></div>');
    buildChat({ style: 'flex:1;height:auto;min-height:0' });
    const composer = document.createElement('textarea');
    composer.oninput = () => {
      composer.style.height = 'auto';
      composer.style.height = `${composer.scrollHeight}px`;
    };
    column.append(chat.log, composer);
    follow();
  });
  await page.click('textarea');
  for (let line = 0; line < 5; line++) await page.press('Enter');
  await page.type('hello');
  await page.frames(2);
  assertWithinPixel(await page.run(() => gap()));
  assert.equal(await page.run(() => chat.changes), []);
});

for (const zoom of [0.85, 1.1, 1.25, 2]) {
  test(`it settles at zoom ${zoom} with fractional rows`, async (page) => {
    const seen = await page.run(async (zoom) => {
      document.documentElement.style.zoom = zoom;
      await openChat({ height: 33.3 });
      const overhang = () =>
        (lastRow().getBoundingClientRect().bottom - chat.log.getBoundingClientRect().bottom) /
        Math.max(zoom, 1);
      const pinned = await worst(overhang, () => chat.list.append(row(33.3)), 10);
      await frames(3);
      const idle = await idleWork();
      const changes = [...chat.changes];
      await scrollAway(900);
      const drift = await worstDrift(() => {
        chat.list.firstChild.remove();
        chat.list.append(row(33.3));
      }, 15);
      // WebKit gives rectangles in the element's own pixels, and the others in the screen's.
      const toScreen = (300 * zoom) / chat.log.getBoundingClientRect().height;
      return { pinned, drift: Number((drift * toScreen).toFixed(3)), idle, changes };
    }, zoom);
    assertWithinPixel({ pinned: seen.pinned, drift: seen.drift });
    assert.equal([seen.idle, seen.changes], [0, []]);
  });
}

test('with the newest first it stays at the top, and counts while away', async (page) => {
  const seen = await page.run(async () => {
    await openChat({}, { edge: 'top' });
    const prepend = () => chat.list.prepend(row());
    const pinned = await worst(() => chat.log.scrollTop, prepend, 3);
    await scrollAway(400);
    const drift = await worstDrift(prepend, 3);
    await painted(() => chat.list.append(...rows(5)));
    const unread = chat.store.unread.value;
    await scrollAway(0);
    const back = await worst(() => chat.log.scrollTop, prepend);
    return { distances: { pinned, drift, back }, unread, changes: chat.changes };
  });
  assertWithinPixel(seen.distances);
  assert.equal([seen.unread, seen.changes], [3, [false, true]]);
});

test('the page itself can be the scroller', async (page) => {
  await page.run(async () => {
    chat.list = mount('<main></main>');
    chat.list.append(...rows(40));
    chat.log = document.documentElement;
    follow();
  });
  assertWithinPixel(await page.run(() => worstGap(() => grow(), 4)));
  await page.wheel({ x: 200, y: 200 }, { y: -200 });
  await page.until(() => !isFollowing());
  assertWithinPixel(
    await page.run(async () => {
      await settle();
      return worstDrift(() => chat.list.prepend(...unevenRows(3)));
    }),
  );
});

test('slotted rows are followed and held in a shadow root', async (page) => {
  const distances = await page.run(async () => {
    chat.list = mount('<div></div>');
    const shadow = chat.list.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<div style="height:300px;overflow:auto"><slot></slot></div>';
    chat.log = shadow.firstChild;
    chat.list.append(...rows(40));
    follow();
    const added = await worstGap(() => chat.list.append(row()), 2);
    const grown = await worstGap(() => grow(), 2);
    await scrollAway(500);
    const drift = await worstDrift(() => chat.list.prepend(row()), 2, chat.list.children[11]);
    return { added, grown, drift };
  });
  assertWithinPixel(distances);
});

for (const wrapper of [undefined, '']) {
  test(`max keeps the newest rows ${wrapper === '' ? 'of a wrapper' : 'of the scroller'}`, async (page) => {
    const seen = await page.run(async (wrapper) => {
      await openChat({ wrapper: wrapper ?? undefined }, { max: 30 });
      const atOpening = chat.list.children.length;
      const pinned = await worstGap(() => chat.list.append('\n', ...rows(7)), 5);
      await scrollAway(800);
      const newest = row();
      const drift = await worstDrift(() => chat.list.append(row(), newest));
      return {
        distances: { pinned, drift },
        counts: [atOpening, chat.list.children.length],
        keptNewest: lastRow() === newest,
        texts: chat.list.childNodes.length - chat.list.children.length,
      };
    }, wrapper);
    assertWithinPixel(seen.distances);
    assert.equal([seen.counts, seen.keptNewest], [[30, 30], true]);
    assert.ok(seen.texts <= 4, `${seen.texts} text nodes are left`);
  });
}

test('max trims rows that are status notices, and spares one marked as no row', async (page) => {
  const seen = await page.run(async () => {
    await openChat({ count: 0 }, { max: 5 });
    const notices = rows(12);
    for (const notice of notices) notice.setAttribute('role', 'status');
    notices[0].dataset.noAnchor = '';
    await painted(() => chat.list.append(...notices));
    return [...chat.list.children].map((notice) => notices.indexOf(notice));
  });
  assert.equal(seen, [0, 7, 8, 9, 10, 11]);
});

for (const wrapper of [undefined, ''])
  test(`a hidden chat of five rows counts four more${wrapper === '' ? ', in a wrapper' : ''}`, async (page) => {
    const unread = await page.run(async (wrapper) => {
      const message = () => Object.assign(row(100), { innerHTML: '<b>Name</b><p>Text</p>' });
      await openChat({ count: 0, wrapper: wrapper ?? undefined });
      await painted(() => chat.list.append(...Array.from({ length: 5 }, message)));
      await scrollAway(50);
      await painted(() => Object.assign(chat.log, { hidden: true }));
      for (let count = 0; count < 4; count++) await painted(() => chat.list.append(message()));
      await painted(() => Object.assign(chat.log, { hidden: false }));
      await frames(2);
      return chat.store.unread.value;
    }, wrapper);
    assert.is(unread, 4);
  });

test.kernel('stopping frees every observer and restores native anchoring', async (page) => {
  const seen = await page.run(async () => {
    await openChat({ wrapper: '' });
    chat.store.ref(null);
    chat.store.ref(null);
    await painted(() => grow());
    const { resize, mutation } = live();
    return [resize, mutation, gap(), chat.log.style.getPropertyValue('overflow-anchor')];
  });
  assert.equal(seen, [0, 0, 20, '']);
});

test.kernel('a development build names a scroller that cannot scroll', async (page) => {
  await page.open({ before: development });
  await page.run(() => openChat({ style: 'overflow:visible' }));
  assert.match((await page.takeMessages()).join(), 'cannot scroll');
});

test.run();
