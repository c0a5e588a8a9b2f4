import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import { assertWithinPixel } from '../../support/within.js';
import { nestRows, openFrame } from '../shared/surroundings.rig.js';
import {
  buildChat,
  chat,
  follow,
  gap,
  grow,
  idleWork,
  isFollowing,
  lastRow,
  openChat,
  row,
  rows,
  scrollAway,
  startStream,
  topOf,
  unevenRows,
  worstDrift,
  worstGap,
} from './chat.rig.js';

// Set on the page's window.
const { store } = globalThis;

const test = browserSuite('follow in awkward layouts');

async function assertFollows(page) {
  assertWithinPixel(await page.run(() => frames(3).then(() => worstGap(() => grow(), 2))));
  assert.equal(await page.run(() => chat.changes), []);
}

for (const place of ['beside the chat', 'in the last row', 'far from the chat'])
  test.kernel(`a text area that sizes itself ${place} is not the reader`, async (page) => {
    await page.run(async (place) => {
      const column = mount('<div style="display:flex;flex-direction:column;height:400px"></div>');
      buildChat({ style: 'flex:1;height:auto;min-height:0' });
      const area = Object.assign(document.createElement('textarea'), { value: 'line\n'.repeat(5) });
      column.append(chat.log, area);
      if (place === 'in the last row') Object.assign(lastRow(), { style: '' }).append(area);
      if (place === 'far from the chat')
        column
          .appendChild(document.createElement('form'))
          .appendChild(row())
          .appendChild(area).parentNode.style = '';
      const fit = () => {
        area.style.height = '0';
        area.style.height = `${area.scrollHeight}px`;
      };
      fit();
      await painted(follow);
      for (let turn = 0; turn < 3; turn++) await painted(fit);
      await painted(() => chat.list.append(row()));
    }, place);
    await assertFollows(page);
  });

test.kernel('a press on the padding, mid-stream, keeps following', async (page) => {
  await page.run(() => openChat({ style: 'padding:0 40px' }).then(startStream));
  await page.pointerDown({ x: 20, y: 100 });
  await page.frames(5);
  await page.pointerUp();
  assertWithinPixel(await page.run(() => chat.worstGap));
  await assertFollows(page);
});

test.kernel('a margin that grows through an inherited variable stays pinned', async (page) => {
  const gap = await page.run(async () => {
    await openChat();
    await painted(() => lastRow().style.setProperty('margin-top', 'var(--room, 0px)'));
    return worstGap((turn) => document.body.style.setProperty('--room', `${turn * 30}px`), 4);
  });
  assertWithinPixel(gap);
});

test.kernel('opening a combobox in the last row keeps following', async (page) => {
  await page.run(async () => {
    await openChat();
    lastRow().innerHTML = '<input role="combobox" aria-expanded="false">';
  });
  await page.click('input');
  await assertFollows(page);
});

test('docking the scroller holds the row, or goes on following', async (page) => {
  const distances = await page.run(async () => {
    await openChat();
    const dock = () => document.body.append(chat.log);
    const pinned = await worstGap(dock, 2);
    await scrollAway(500);
    return { pinned, drift: await worstDrift(dock) };
  });
  assertWithinPixel(distances);
});

for (const name of [
  'a full-height wrapper',
  'three columns',
  'nested wrappers',
  'a grid',
  'a table body',
])
  for (const anchoring of ['auto', 'none'])
    test(`history holds in ${name}, with anchoring ${anchoring}`, async (page) => {
      const drift = await page.run(
        async (name, anchoring) => {
          mount(`<style>* { overflow-anchor: ${anchoring} }</style>`);
          buildChat({ count: 0 });
          nestRows(name);
          chat.list.append(...rows(40));
          await painted(follow);
          await scrollAway(500);
          return worstDrift(() => chat.list.prepend(...rows(20)));
        },
        name,
        anchoring,
      );
      assertWithinPixel(drift);
    });

test('history holds when the rows in view are made anew in the same task', async (page) => {
  const offset = await page.run(async () => {
    await openChat();
    await scrollAway(500);
    const copies = [...chat.list.children].map((node) => node.cloneNode(true));
    await painted(() => chat.list.replaceChildren(...rows(20), ...copies));
    return chat.log.scrollTop;
  });
  assertWithinPixel(offset - 1500);
});

for (const keeper of ['createFollow', 'createAnchor'])
  test(`the app's smooth scroll arrives although a row above grows: ${keeper}`, async (page) => {
    const top = await page.run(async (keeper) => {
      buildChat();
      core[keeper]().ref(chat.log);
      await frames(2);
      await scrollAway(1500);
      await settle(chat.log);
      chat.list.children[4].scrollIntoView({ behavior: 'smooth' });
      // On a busy machine it takes longer to start, and until then nothing shows that it is due.
      while (chat.log.scrollTop > 1499) await frame();
      await frames(3);
      grow(chat.list.children[0], 3);
      await settle(chat.log);
      return topOf(chat.list.children[4]) - topOf(chat.log);
    }, keeper);
    // With no library it ends up to the growth short, too.
    assert.ok(Math.abs(top) <= 4, `${top}px from the top`);
  });

test('a typing notice is not unread, wherever it stands', async (page) => {
  const counts = await page.run(async () => {
    await openChat();
    await scrollAway(500);
    const notice = Object.assign(row(), { role: 'status' });
    const counts = [];
    for (const change of [
      () => chat.list.append(row(), row()),
      () => chat.list.append(notice),
      () => notice.before(row()),
      () => notice.remove(),
    ]) {
      await painted(change);
      counts.push(chat.store.unread.value);
    }
    return counts;
  });
  assert.equal(counts, [2, 2, 3, 3]);
});

for (const style of [
  'scale:0.5;transform-origin:0 0',
  'scale:1.5;transform-origin:0 0',
  'zoom:0.8',
])
  test(`it follows and holds under ${style}`, async (page) => {
    const distances = await page.run(async (style) => {
      document.body.style.cssText = style;
      await openChat();
      const pinned = await worstGap(() => grow(), 2);
      await scrollAway(0);
      const drift = await worstDrift(() => chat.list.prepend(...unevenRows(20)));
      // Under zoom, WebKit gives rectangles in the element's own pixels.
      return { pinned, drift: drift * (style.includes('zoom') ? 0.8 : 1) };
    }, style);
    assertWithinPixel(distances);
  });

test.kernel('it follows in a frame, and lets go there', async (page) => {
  const seen = await page.run(async () => {
    (await openFrame()).document.body.append(buildChat().log);
    await painted(follow);
    const gaps = [await worstGap(() => grow(), 2), await worstGap(() => chat.list.append(row()))];
    await scrollAway(500);
    return { gaps, changes: chat.changes };
  });
  assertWithinPixel({ ...seen.gaps });
  assert.equal(seen.changes, [false]);
});

test("it follows, holds and counts on a frame's own page", async (page) => {
  const seen = await page.run(async () => {
    const inner = (await openFrame()).document;
    Object.assign(chat, { log: inner.documentElement, list: inner.body });
    chat.list.append(...rows(40));
    await painted(follow);
    const pinned = await worstGap(() => grow(), 2);
    await scrollAway(500);
    const change = () => [chat.list.prepend(...rows(5)), chat.list.append(row())];
    const drift = await worstDrift(change, 1, chat.list.children[10]);
    return { distances: { pinned, drift }, unread: chat.store.unread.value };
  });
  assertWithinPixel(seen.distances);
  assert.is(seen.unread, 1);
});

test.kernel('mid-stream, a wheel over an inner box at its limit releases', async (page) => {
  await page.run(async () => {
    await openChat();
    chat.list.insertAdjacentHTML(
      'beforeend',
      `<pre style="position:sticky;bottom:0;height:100px;overflow:auto;margin:0">${'code\n'.repeat(50)}</pre>`,
    );
    startStream();
  });
  await page.wheel('pre', { y: -60 });
  await page.until(() => !isFollowing());
  assert.equal(await page.run(() => frames(5).then(() => chat.changes)), [false]);
});

test.kernel('a followed page shows its end when the window gets lower', async (page) => {
  await page.run(() => {
    Object.assign(chat, { log: document.documentElement, list: mount('<main></main>') });
    chat.list.append(...rows(40));
    follow();
  });
  await page.resize(800, 540);
  assertWithinPixel(await page.run(() => gap()));
  await assertFollows(page);
});

test.kernel("the app's own observer on the scroller gets no loop error", async (page) => {
  await page.run(async () => {
    await openChat({ wrapper: '' });
    new ResizeObserver(() => chat.list.append(row())).observe(chat.log);
    for (const height of [200, 400])
      await painted(() => chat.log.style.setProperty('height', `${height}px`));
  });
  assert.equal(await page.takeErrors(), []);
  await assertFollows(page);
});

test.kernel('a scroller with no height is named in development, once', async (page) => {
  await page.open({ before: development });
  await page.run(() => openChat({ style: 'height:auto' }).then(() => worstGap(() => grow(), 3)));
  const messages = await page.takeMessages();
  assert.is(messages.length, 1);
  assert.match(messages[0], 'Give it a height');
});

test.kernel('its methods and callbacks subscribe no effect', async (page) => {
  const runs = await page.run(async () => {
    const other = signals.signal(0);
    await openChat(
      {},
      isMini ? {} : { onChange: () => other.value, limit: ({ max }) => max + other.value },
    );
    let runs = 0;
    signals.effect(() => {
      runs++;
      chat.store.ref(null);
      chat.store.ref(chat.log);
      chat.store.release();
      chat.store.scrollToEnd();
    });
    other.value++;
    await scrollAway(100);
    return runs;
  });
  assert.is(runs, 1);
});

for (const zoom of [0.85, 1.1, 1.25, 2])
  test.mini(`it settles at zoom ${zoom} with fractional rows`, async (page) => {
    const seen = await page.run(async (zoom) => {
      document.documentElement.style.zoom = zoom;
      await openChat({ height: 33.3 });
      const pinned = await worstGap(() => chat.list.append(row(33.3)), 10);
      await frames(3);
      return [pinned * Math.min(zoom, 1) <= 1.01, await idleWork(), chat.changes];
    }, zoom);
    assert.equal(seen, [true, 0, []]);
  });

test.kernel('a row that slides in while it grows is followed', async (page) => {
  const seen = await page.run(async () => {
    await openChat();
    const last = chat.list.appendChild(row(24));
    // The slide counts as content, so as it eases the offset is pulled in, unseen by any observer.
    const slide = last.animate({ transform: ['translateY(16px)', 'none'] }, 400);
    slide.pause();
    const seen = [];
    for (const time of [0, 100, 200, 300]) {
      await painted();
      slide.currentTime = time;
      gap();
      await painted(() => grow(last, 20));
      await sleep(0);
      slide.currentTime = time + 50;
      gap();
      grow(last, 20);
      await painted();
      seen.push([gap() <= 1, isFollowing()]);
    }
    return seen;
  });
  assert.equal(seen, Array(4).fill([true, true]));
});

for (const kind of ['answer', 'notice'])
  test(`a message after a lone long one is unread: another ${kind}`, async (page) => {
    const unread = await page.run(async (kind) => {
      const log =
        mount(`<div style="height:200px;overflow:auto"><div><div class="question">Why?</div>
        <div class="answer">${'<p>So.</p>'.repeat(20)}</div></div></div>`);
      const store = core.createFollow();
      store.ref(log);
      await painted();
      log.scrollTop = 20;
      await frames(3);
      log.firstChild.insertAdjacentHTML('beforeend', `<div class="${kind}">More</div>`);
      await frames(3);
      return store.unread.value;
    }, kind);
    assert.is(unread, 1);
  });

test('`release` before there is a scroller opens it where it is', async (page) => {
  const seen = await page.run(async () => {
    const log = mount('<div style="height:200px;overflow:auto"><p style="height:900px"></p></div>');
    const store = core.createFollow();
    store.release();
    store.ref(log);
    await frames(3);
    return [log.scrollTop, store.following.value];
  });
  assert.equal(seen, [0, false]);
});

test.run();

const component = browserSuite('Follow in awkward apps', { preact: true });

component.kernel("it scrolls again when the app's overflow goes", async (page) => {
  const seen = await page.run(() => {
    const host = mount('<div></div>');
    return [{}, { overflowY: 'hidden' }, {}, { overflow: 'hidden' }, {}].map((style) => {
      render(h(scrollet.Follow, { style: { height: '300px', ...style } }), host);
      return getComputedStyle(host.firstChild).overflowY;
    });
  });
  assert.equal(seen, ['auto', 'hidden', 'auto', 'hidden', 'auto']);
});

component.kernel('a ref that moves between rows, either way, is not lost', async (page) => {
  const seen = await page.run(async () => {
    const host = mount('<div></div>');
    const App = ({ at }) => {
      window.store = scrollet.useInView();
      return [0, 1, 2].map((id) =>
        h('p', { key: id, id, ref: id === at ? store.ref : undefined }, id),
      );
    };
    const seen = [];
    for (const at of [1, 2, 0]) {
      render(h(App, { at }), host);
      await frames(4);
      seen.push(store.inView.value && store.entry.value.target.id);
    }
    return seen;
  });
  assert.equal(seen, ['1', '2', '0']);
});

component.kernel('it follows again after Suspense', async (page) => {
  const gap = await page.run(async () => {
    const { Suspense, lazy } = await import('preact/compat');
    const Late = lazy(() => frames(3).then(() => ({ default: () => h('p', { id: 'late' }) })));
    const host = mount('<div></div>');
    const Chat = ({ late }) =>
      h(
        'div',
        { id: 'log', ref: scrollet.useFollow().ref, style: 'height:300px;overflow:auto' },
        h('div', { id: 'tall', style: 'height:900px' }),
        late && h(Late),
      );
    for (const late of [false, true])
      await painted(() => render(h(Suspense, { fallback: 'Wait' }, h(Chat, { late })), host));
    while (!$('#late')) await frame();
    chat.log = $('#log');
    await frames(2);
    return worstGap(() => grow($('#tall')), 2);
  });
  assertWithinPixel(gap);
});

component.mini('its jump button shows while the reader is away, and goes back', async (page) => {
  await page.run(() => {
    const tall = h('div', { style: 'height:2000px' });
    render(h(scrollet.Follow, { id: 'log', style: 'height:300px' }, tall), mount('<div></div>'));
  });
  await page.wheel('#log', { y: -400 });
  await page.until(() => $('button')?.textContent === 'Jump to latest');
  await page.run(() => settle('#log'));
  await page.click('button');
  await page.until(() => !$('button'));
  assert.equal(await page.run(() => [gap($('#log')), document.activeElement.id]), [0, 'log']);
});

component.run();
