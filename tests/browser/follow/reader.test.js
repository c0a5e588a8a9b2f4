import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { assertWithinPixel } from '../../support/within.js';
import {
  chat,
  gap,
  grow,
  isFollowing,
  lastRow,
  openChat,
  row,
  rows,
  scrollAway,
  startStream,
  topOf,
  worstDrift,
  worstGap,
} from './chat.rig.js';

const test = browserSuite('follow: the reader');

async function streaming(page, layout = {}) {
  await page.run(async (layout) => {
    await openChat(layout);
    chat.log.focus();
    startStream();
    await frames(3);
  }, layout);
}

async function assertReleasedAndHeld(page) {
  await page.until(() => !isFollowing());
  const seen = await page.run(async () => {
    await settle(chat.log);
    return { drift: await worstDrift(undefined, 5), changes: chat.changes };
  });
  assertWithinPixel(seen.drift);
  assert.equal(seen.changes, [false]);
}

async function assertStillPinned(page) {
  await page.frames(8);
  assertWithinPixel(await page.run(() => chat.worstGap));
  assert.equal(await page.run(() => chat.changes), []);
}

const departures = {
  'a 30px wheel tick': (page) => page.wheel('#log', { y: -30 }),
  PageUp: (page) => page.press('PageUp'),
  ArrowUp: (page) => page.press('ArrowUp'),
  'Shift+Space': (page) => page.press('Shift+Space'),
  'a scrollbar drag': async (page) => {
    const thumb = await page.scrollbarThumb('#log');
    await page.drag(thumb, { x: thumb.x, y: thumb.y - 100 }, { steps: 5 });
  },
  "a press on the scrollbar's track": async (page) => {
    await page.pointerDown({ x: (await page.scrollbarThumb('#log')).x, y: 100 });
    await page.frames(3);
    await page.pointerUp();
  },
  "a script's scroll": (page) => page.run(() => chat.log.scrollBy(0, -10)),
};

for (const [name, leave] of Object.entries(departures)) {
  for (const layout of [{}, { wrapper: '' }]) {
    // Mid-stream, these keys take the extra `allKeys`.
    const declare = /Arrow|Space/.test(name) ? test : test.kernel;
    declare(
      `mid-stream, ${name} releases ${layout.wrapper === '' ? 'wrapped' : 'direct'} rows`,
      async (page) => {
        await streaming(page, layout);
        await leave(page);
        await assertReleasedAndHeld(page);
      },
    );
  }
}

test.onlyIn(
  'chromium',
  'touch input needs CDP',
  'mid-stream, a touch drag releases',
  async (page) => {
    await page.emulate({ touch: true });
    await streaming(page);
    await page.touchStart({ x: 200, y: 50 });
    for (const y of [70, 90, 110, 130]) await page.touchMove({ x: 200, y });
    await assertReleasedAndHeld(page);
    await page.touchEnd();
  },
  { kernel: true },
);

test.kernel("a script's scroll in the same task as growth releases", async (page) => {
  const seen = await page.run(async () => {
    await openChat();
    await painted(() => {
      chat.log.scrollTop -= 200;
      lastRow().replaceChildren('new text');
      grow();
    });
    return [isFollowing(), gap()];
  });
  assert.equal(seen, [false, 220]);
});

test.kernel('gestures that move nothing keep following', async (page) => {
  await streaming(page);
  await page.run(() => {
    lastRow().style.position = 'relative';
    lastRow().innerHTML = `<div style="position:absolute;bottom:0;width:100%">
      <pre id="code" style="height:100px;overflow:auto;margin:0">${'code\n'.repeat(100)}</pre>
      <input id="field"></div>`;
    $('#code').scrollTop = 600;
  });
  await page.frames(10);
  await page.wheel({ x: 200, y: 30 }, { y: 60 });
  await page.wheel({ x: 200, y: 30 }, { x: -60, y: 0 });
  await page.press('ArrowDown');
  await page.run(() => $('#field').focus({ preventScroll: true }));
  await page.type('a');
  await page.press('Home');
  await assertStillPinned(page);
});

test.kernel('the wheel inside a nested code block keeps following', async (page) => {
  await page.run(async () => {
    await openChat();
    const code = row(200);
    code.innerHTML = `<pre id="code" style="height:200px;overflow:auto;margin:0">${'code\n'.repeat(100)}</pre>`;
    chat.list.append(code);
    $('#code').scrollTop = 600;
  });
  await page.wheel('#code', { y: -60 });
  await page.until(() => $('#code').scrollTop < 600);
  assertWithinPixel(await page.run(() => worstGap(() => chat.list.append(row()))));
  assert.equal(await page.run(() => chat.changes), []);
});

test.kernel('the wheel over a chat that does not overflow keeps following', async (page) => {
  await page.run(() => openChat({ count: 2 }));
  await page.wheel('#log', { y: -60 });
  await page.frames(3);
  assertWithinPixel(await page.run(() => worstGap(() => chat.list.append(row(400)))));
  assert.equal(await page.run(() => chat.changes), []);
});

const returns = {
  'wheeling to the end': (page) => page.wheel('#log', { y: 2000 }),
  'the End key': async (page) => {
    await page.run(() => chat.log.focus());
    await page.press('End');
  },
  'coming within the tolerance': (page) => page.run(() => scrollAway(1670 + 50)),
  'tabbing to a control at the end': async (page) => {
    await page.run(() => {
      lastRow().innerHTML = '<button>Reply</button>';
      chat.log.focus();
    });
    await page.press('Tab');
  },
  'emptying the list': (page) => page.run(() => chat.list.replaceChildren()),
  'removing every row below': (page) =>
    page.run(() => {
      for (const node of [...chat.list.children].slice(15)) node.remove();
    }),
};

for (const [name, comeBack] of Object.entries(returns)) {
  test.kernel(`${name} resumes following`, async (page) => {
    await page.run(async () => {
      await openChat();
      await scrollAway(1400);
      await painted(() => chat.list.append(row()));
    });
    if (!page.mini) assert.is(await page.run(() => chat.store.unread.value), 1);
    await comeBack(page);
    await page.until(() => isFollowing());
    await page.run(() => settle(chat.log));
    assertWithinPixel(await page.run(() => worstGap(() => chat.list.append(...rows(8)), 2)));
    assert.equal(await page.run(() => chat.changes), [false, true]);
    if (!page.mini) assert.is(await page.run(() => chat.store.unread.value), 0);
  });
}

test('the End key catches up with a stream', async (page) => {
  await streaming(page);
  await page.press('PageUp');
  await assertReleasedAndHeld(page);
  await page.press('End');
  await page.until(() => isFollowing());
  assertWithinPixel(await page.run(() => worstGap(undefined, 20)));
});

test.kernel(
  'leaving by less than the tolerance stays released, and tolerance can be set',
  async (page) => {
    const seen = await page.run(async () => {
      await openChat({}, { tolerance: 200 });
      const states = [];
      for (const offset of [1690, 1000, 1490, 1510]) {
        await scrollAway(offset);
        states.push(isFollowing());
      }
      return states;
    });
    assert.equal(seen, [false, false, false, true]);
  },
);

const sections = {
  details: '<details><summary id="header">More</summary><div style="height:200px"></div></details>',
  'an aria-expanded section': `<button id="header" aria-expanded="false"
    onclick="this.setAttribute('aria-expanded', true); this.nextSibling.hidden = false">More</button><div hidden style="height:200px"></div>`,
};

for (const [name, markup] of Object.entries(sections)) {
  test(`opening ${name} holds its header`, async (page) => {
    const before = await page.run(async (markup) => {
      await openChat();
      await painted(() => chat.list.insertAdjacentHTML('beforeend', `<div>${markup}</div>`));
      return topOf($('#header'));
    }, markup);
    await page.click('#header');
    await page.until(() => gap() > 150);
    await page.frames(3);
    assertWithinPixel((await page.run(() => topOf($('#header')))) - before);
  });
}

test('opening a menu keeps following', async (page) => {
  await page.run(async () => {
    await openChat();
    lastRow().innerHTML = '<button id="menu" aria-haspopup="menu" aria-expanded="false">…</button>';
  });
  await page.click('#menu');
  assertWithinPixel(await page.run(() => worstGap(() => grow(), 2)));
});

test('selected text holds during a stream, until the reader jumps', async (page) => {
  await page.run(() => openChat());
  await page.drag({ x: 5, y: 109 }, { x: 120, y: 109 }, { steps: 4 });
  const seen = await page.run(async () => {
    const selected = `${getSelection()}`;
    const drift = await worstDrift(() => grow(), 5);
    chat.store.scrollToEnd();
    return { selected, distances: { drift, gap: await worstGap(() => grow(), 3) } };
  });
  assert.match(seen.selected, 'number');
  assertWithinPixel(seen.distances);
});

test('unread counts new rows, not history, edits or moves', async (page) => {
  for (const layout of [{}, { wrapper: '' }]) {
    const counts = await page.run(async (layout) => {
      chat.log?.remove();
      await openChat(layout);
      await scrollAway(300);
      const typing = row();
      const counts = [];
      for (const change of [
        () => chat.list.append(...rows(2)),
        () => chat.list.prepend(...rows(20)),
        () => lastRow().append(document.createElement('p'), 'more text'),
        () => chat.list.append(chat.list.children[50]),
        () => chat.list.children[45].replaceWith(row()),
        () => chat.list.append(typing),
        () => typing.replaceWith(row()),
        () => chat.store.scrollToEnd(),
      ]) {
        await painted(change);
        counts.push(chat.store.unread.value);
      }
      return counts;
    }, layout);
    assert.equal(counts, [2, 2, 2, 2, 2, 3, 3, 0]);
  }
});

test('unread counts rows in groups when given a selector', async (page) => {
  const unread = await page.run(async () => {
    const day = (count) => {
      const section = document.createElement('section');
      section.append(document.createElement('h3'), ...rows(count));
      return section;
    };
    await openChat({ count: 0 }, { rows: '.row' });
    await painted(() => chat.list.append(day(20), day(20)));
    await scrollAway(300);
    await painted(() => chat.list.lastChild.append(row()));
    await painted(() => chat.list.append(day(3)));
    return chat.store.unread.value;
  });
  assert.is(unread, 4);
});

test.run();
