import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { listen } from '../../support/listen.js';
import { withoutScrollMargin } from '../../support/snippets.js';

// Set on the page's window.
const { log } = globalThis;

const ci = "The harness's own tests";
const test = browserSuite('harness', { ci });

const mountScroller = (page) =>
  page.run(() => {
    mount(`<div id="log" tabindex="0" style="width: 400px; height: 300px; overflow: auto">
      <div style="width: 1000px; height: 2000px"></div></div>`).scrollTop = 1000;
  });

async function offsetAfterMove(page, from) {
  await page.until((from) => $('#log').scrollTop !== from, from);
  return page.run(() => settle('#log'));
}

const rejection = (promise) =>
  promise.then(
    () => 'no error',
    (error) => error.message,
  );

test('the wheel scrolls by its delta, every time', async (page) => {
  await mountScroller(page);
  let offset = 1000;
  for (const y of [-30, -30, 120]) {
    await page.wheel('#log', { y });
    assert.is(await offsetAfterMove(page, offset), offset + y);
    offset += y;
  }
  await page.wheel({ x: 50, y: 50 }, { x: 40 });
  await page.until(() => $('#log').scrollLeft === 40);
});

test('keys scroll', async (page) => {
  await mountScroller(page);
  await page.run(() => $('#log').focus());
  let offset = 1000;
  for (const [key, sign] of Object.entries({ PageUp: -1, Space: 1, ArrowUp: -1, End: 1 })) {
    await page.press(key);
    const next = await offsetAfterMove(page, offset);
    assert.is(Math.sign(next - offset), sign, key);
    offset = next;
  }
});

/** Counts the keys, and holds up the page for 400 ms after the first. */
function stallAfterKey() {
  window.log = [];
  window.onkeydown = ({ key }) => void log.push(key);
  window.onkeyup = () => {
    window.onkeyup = null;
    const end = performance.now() + 400;
    while (performance.now() < end);
  };
}

test('a key scrolls though no frame follows it for a while', async (page) => {
  await mountScroller(page);
  await page.run(() => $('#log').focus());
  // Chromium loses most such scrolls, not all.
  for (let round = 0; round < 6; round++) {
    await page.run(stallAfterKey);
    // This scroll's event may come just before the key, and is not the key's.
    await page.run(() => $('#log').scrollTo(0, 1000));
    await page.press(round % 2 ? 'End' : 'Home');
    await page.until((offset) => Math.abs($('#log').scrollTop - offset) < 30, (round % 2) * 1700);
    await page.run(() => settle('#log'));
  }
});

test('a key that has nothing to scroll is sent once, however late the frames', async (page) => {
  await page.run(stallAfterKey);
  await page.press('End');
  assert.equal(await page.run(() => log), ['End']);
});

test('clicks, typing and tabbing reach the controls', async (page) => {
  await page.run(() => {
    window.log = [];
    mount('<input><button>Send</button>');
    $('button').onclick = (event) => log.push(event.isTrusted);
    $('button').onfocus = () => log.push('focus');
  });
  await page.click('input');
  await page.type('Hi there!');
  for (const key of ['Tab', 'Enter', 'Space', 'Shift+Tab']) await page.press(key);
  assert.is(await page.run(() => document.activeElement.value), 'Hi there!');
  await page.click('button');
  assert.equal(await page.run(() => log), ['focus', true, true, 'focus', true]);
});

test('a scrollbar can be dragged', async (page) => {
  await mountScroller(page);
  await page.run(() => {
    $('#log').style.overflowX = 'hidden';
    $('#log').scrollTop = 1700;
  });
  const thumb = await page.scrollbarThumb('#log');
  await page.drag(thumb, { x: thumb.x, y: thumb.y - 100 });
  const offset = await offsetAfterMove(page, 1700);
  assert.ok(offset > 800 && offset < 1200, `dragged to ${offset}`);
});

test.onlyIn('chromium', 'touch input needs CDP', 'a touch drag scrolls', async (page) => {
  await mountScroller(page);
  await page.touchStart({ x: 100, y: 50 });
  for (const y of [80, 110, 140]) await page.touchMove({ x: 100, y });
  await page.touchEnd();
  assert.ok((await offsetAfterMove(page, 1000)) < 950);
});

test('errors, rejections, observer loops and console messages are caught', async (page) => {
  await page.run(async () => {
    setTimeout(() => {
      throw new Error('thrown');
    });
    Promise.reject(new Error('rejected'));
    console.warn('careful', 1);
    const box = mount('<div></div>');
    new ResizeObserver(() => {
      box.style.height = '10px';
    }).observe(box);
    await frames(3);
  });
  const errors = (await page.takeErrors()).join('\n');
  for (const text of ['thrown', 'rejected', 'ResizeObserver loop']) assert.match(errors, text);
  assert.equal(await page.takeMessages(), ['careful 1']);
});

test('run passes values and errors back', async (page) => {
  assert.equal(await page.run((list, none) => [list, none / 1], [1]), [[1], Number.NaN]);
  assert.match(await rejection(page.run(() => Promise.reject(new Error('oops')))), 'oops');
  page.untilTimeout = 50;
  assert.match(await rejection(page.until(() => 1 > 2)), '1 > 2 still returned false');
});

test('a test may leave input held and the viewport changed', async (page) => {
  await page.resize(390, 400);
  assert.equal(await page.run(() => [innerWidth, innerHeight]), [390, 400]);
  if (page.engine === 'chromium') {
    await page.emulate({ reducedMotion: true, colorScheme: 'dark', deviceScaleFactor: 2 });
    await page.emulate({ print: true, offline: true });
    const query = 'print and (prefers-reduced-motion) and (prefers-color-scheme: dark)';
    assert.equal(
      await page.run((q) => [matchMedia(q).matches, devicePixelRatio, navigator.onLine], query),
      [true, 2, false],
    );
  }
  await page.keyDown('Shift');
  await page.pointerDown({ x: 10, y: 10 });
});

test('the next test starts clean', async (page) => {
  await page.run(() => {
    window.onpointermove = (event) => {
      window.held = [event.shiftKey, event.buttons];
    };
  });
  await page.pointerMove({ x: 30, y: 30 });
  assert.equal(await page.until(() => window.held), [false, 0]);
  const state = await page.run(() => [
    [innerWidth, innerHeight, devicePixelRatio],
    matchMedia('print, (prefers-reduced-motion), (prefers-color-scheme: dark)').matches,
    navigator.onLine,
  ]);
  assert.equal(state, [[800, 600, 1], false, true]);
});

const leaveTraces = {
  storage: () => {
    for (const storage of [localStorage, sessionStorage]) storage.setItem('trace', 'left');
  },
  'storage, as it closes': () => {
    window.onpagehide = () => localStorage.setItem('trace', 'left');
  },
  'a database': () =>
    new Promise((resolve) => {
      indexedDB.open('trace').onsuccess = () => resolve();
    }),
  'a cached image': () => mount('<img src="/image/trace" alt="">').decode(),
  'requests, as it closes': () => {
    window.onpagehide = () => void navigator.sendBeacon('/trace');
  },
  'listeners, globals and history': () => {
    addEventListener('trace', (event) => event.preventDefault());
    window.trace = true;
    history.pushState('trace', '');
  },
};

for (const [what, leave] of Object.entries(leaveTraces)) {
  test(`a test may leave ${what}`, async (page) => {
    page.serve('/route', 'Served');
    await page.run(leave);
    assert.is(await page.run(() => location.origin), page.origin);
  });

  test(`the next test finds no trace of ${what}`, async (page) => {
    const found = await page.run(async () => {
      await mount('<img src="/image/trace" alt="">').decode();
      return {
        stored: localStorage.length + sessionStorage.length + (await indexedDB.databases()).length,
        route: (await fetch('/route')).status,
        heard: !dispatchEvent(new Event('trace', { cancelable: true })),
        kept: 'trace' in window || history.state,
      };
    });
    assert.equal(found, { stored: 0, route: 404, heard: false, kept: null });
    assert.equal(page.requests(), ['/image/trace', '/route']);
  });
}

test("no later test gets the port of a server that was a test's own", async (page) => {
  const server = createServer((_, response) => response.end('<!doctype html>')).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await page.goto(`http://127.0.0.1:${port}/`);
  server.closeAllConnections();
  await once(server.close(), 'close');

  // As when the system gives the closed port out again.
  const offers = [port];
  const bind = server.listen.bind(server);
  server.listen = (_, host) => bind(offers.pop() ?? 0, host);
  const taken = await listen(server);
  server.close();
  assert.is.not(taken, port);
});

let lastOrigin;

test('a test that uses neither storage nor the server', (page) => {
  lastOrigin = page.origin;
  assert.equal(page.requests(), []);
});

test('hands its origin to the next, which finds the library cached', async (page) => {
  assert.is(page.origin, lastOrigin);
  const fetched = await page.run(() =>
    performance.getEntriesByType('resource').filter(({ transferSize }) => transferSize),
  );
  assert.equal(fetched, []);
});

test('live counts observers, also behind a before snippet', async (page) => {
  await page.open({ before: withoutScrollMargin });
  const [supported, during, after] = await page.run(() => {
    const observer = new IntersectionObserver(() => {});
    for (const target of [document.body, document.body, document.head]) observer.observe(target);
    const during = live();
    observer.disconnect();
    return ['scrollMargin' in observer, during, live()];
  });
  assert.is(supported, false);
  assert.equal([during.intersection, during.targets.intersection], [1, 2]);
  assert.equal([after.intersection, after.constructed.intersection], [0, 1]);
});

test('a page under a strict policy can be served and driven', async (page) => {
  page.serve('/strict', {
    headers: { 'content-security-policy': "default-src 'none'; img-src 'self'" },
    body: '<!doctype html><img src="/image/a?w=30&h=20&delay=20" alt="">',
  });
  await page.goto('/strict');
  assert.is(await page.until(() => $('img').naturalWidth), 30);
  assert.equal(page.requests(), ['/strict', '/image/a?w=30&h=20&delay=20']);
});

test('goto waits for the load, though either page rewrites its history meanwhile', async (page) => {
  const rewrite = 'setInterval(() => history.replaceState(null, ""), 100)';
  page.serve('/late.js', () => delay(400, 'document.title = location.pathname'));
  page.serve('/busy/*', () =>
    delay(
      400,
      `<!doctype html><script>${rewrite}</script><script type="module" src="/late.js"></script>`,
    ),
  );
  for (const path of ['/busy/first', '/busy/second']) {
    await page.goto(path);
    assert.equal(await page.run(() => [document.readyState, document.title]), ['complete', path]);
  }
  await page.goto('/busy/second#part');
  assert.is(await page.run(() => location.hash), '#part');
});

test('a cross-origin frame has the globals and reports its errors', async (page) => {
  await page.open({ body: `<iframe src="${page.crossOrigin}/blank.html"></iframe>` });
  const inside = await page.runInFrame('iframe', () => {
    reportError(new Error('inside'));
    return [origin, typeof h];
  });
  assert.equal(inside, [page.crossOrigin, 'function']);
  assert.match((await page.takeErrors()).join(), 'inside');
});

test.onlyIn(
  'webkit',
  'the others exempt all of loopback from a proxy',
  'a request for another address stops at the proxy',
  async (page) => {
    const server = createServer((_, response) => response.end()).unref();
    await once(server.listen(0, '127.0.0.2'), 'listening');
    const reaches = (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => true,
        () => false,
      );
    const other = `http://127.0.0.2:${server.address().port}/`;
    const reached = [await page.run(reaches, page.crossOrigin), await page.run(reaches, other)];
    server.close();
    assert.equal(reached, [true, false]);
  },
);

test('the bundled library has the exports of the built modules, each once', async (page) => {
  const read = () =>
    page.run(async () => ({
      exports: ['scrollet', 'core', 'mini', 'miniCore', 'extras', 'animations'].map((name) =>
        Object.keys(window[name] ?? {}).sort(),
      ),
      shared: [scrollet.mergeRefs, (await import('scrollet/core')).mergeRefs].map(
        (mergeRefs) => mergeRefs === core.mergeRefs,
      ),
    }));
  const bundled = await read();
  assert.ok(bundled.exports[0].includes('useInView'));
  assert.equal(bundled.shared, [true, true]);
  await page.open({ bundled: false });
  assert.equal(await read(), bundled);
  assert.ok(await page.run(async () => core === (await import('/dist/core.js'))));
});

test.run();

const withPreact = browserSuite('harness with Preact', { preact: true, ci });

withPreact('signals render in the chosen version', async (page) => {
  const [text, refIsProp] = await page.run(async () => {
    const count = signals.signal(1);
    const Count = () => h('p', null, count.value);
    render(h(Count), document.body);
    await painted(() => count.value++);
    return [$('p').textContent, 'ref' in h(Count, { ref() {} }).props];
  });
  assert.is(text, '2');
  assert.is(refIsProp, page.preactVersion === 11);
});

withPreact.run();
