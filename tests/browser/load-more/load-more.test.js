import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development, withoutScrollMargin } from '../../support/snippets.js';
import { addRows, feed, quiet, requests, state } from './feed.rig.js';

// Set on the page's window.
const { options, store } = globalThis;

const test = browserSuite('load more');

const idle = { loading: false, error: null, done: false };
const start = (page, options) =>
  page.run((given) => {
    feed(given);
    return quiet();
  }, options);
const count = (page) => page.run(() => quiet());
const stateOf = (page) => page.run(() => state());
const scrollTo = (page, top) =>
  page.run((offset) => {
    $('#feed').scrollTop = offset;
    return quiet();
  }, top);

for (const layout of ['nested', 'across', 'rtl', 'reversed', 'page'])
  test.kernel(
    `short pages load until the view and one more screen are full: ${layout}`,
    async (page) => {
      // Pages of 350px on the 600px page, and of 250px in the 300px scrollers.
      const size = layout === 'page' ? 7 : 5;
      assert.is(await start(page, { layout, size }), layout === 'page' ? 4 : 3);
      assert.equal(await stateOf(page), idle);
    },
  );

test('the margin reaches into a scroller in browsers without scrollMargin', async (page) => {
  await page.open({ before: withoutScrollMargin });
  assert.is(await start(page, { size: 5 }), 3);
});

test.kernel(
  'a synchronous loader fills the view, and again after rows are deleted',
  async (page) => {
    assert.is(await start(page, { size: 1, sync: true, margin: 20 }), 7);
    await page.run(() => {
      for (const each of [...$('#rows').children].slice(0, 2)) each.remove();
    });
    assert.is(await count(page), 9);
  },
);

test.kernel(
  'one request runs at a time, and false ends loading and frees the observer',
  async (page) => {
    assert.is(await start(page, { rows: 2 }), 1);
    await page.run(() => store.retry());
    assert.is(await count(page), 1);
    assert.equal(await stateOf(page), { ...idle, loading: true });
    await page.run(() => requests[0].resolve(addRows(1)));
    assert.is(await count(page), 2);
    await page.run(() => requests[1].resolve(false));
    await page.run(() => store.retry());
    assert.is(await count(page), 2);
    assert.equal(await stateOf(page), { ...idle, done: true });
    assert.is(await page.run(() => live().intersection), 0);
  },
);

test.kernel('a tall page loads once each time the reader comes within a screen', async (page) => {
  assert.is(await start(page, { rows: 20, size: 20 }), 0);
  assert.is(await scrollTo(page, 380), 0);
  await page.wheel('#feed', { y: 60 });
  await page.until(() => requests.length);
  assert.is(await count(page), 1);
  assert.is(await scrollTo(page, 1500), 2);
});

test.kernel('root and a changed margin apply', async (page) => {
  assert.is(await start(page, { rows: 20, margin: 0 }), 0);
  await page.run(() => {
    Object.assign(options, { root: $('#feed'), margin: 800 });
    store.ref($('#sentinel'));
  });
  assert.is(await count(page), 1);
});

for (const layout of ['nested', 'page'])
  test.kernel(`End held over a tall footer starts no request loop: ${layout}`, async (page) => {
    await start(page, { layout, rows: 40, footer: layout === 'page' ? 700 : 400 });
    await page.run(() => $('#feed').focus({ preventScroll: true }));
    await page.keyDown('End');
    await page.until(() => requests.length);
    await page.run(() => Promise.all([settle('#feed'), settle()]));
    await page.run(() => requests[0].resolve(addRows(40)));
    assert.is(await count(page), 1);
    await page.keyUp('End');

    // Back to the last rows, and down again.
    await page.run(async () => {
      $('#rows').children[70].scrollIntoView({ block: 'end' });
      await frames(4);
      $('#sentinel').scrollIntoView({ block: 'end' });
    });
    assert.is(await count(page), 2);
  });

test.kernel(
  'a reader who is back at the end before the next frame gets the next page',
  async (page) => {
    await start(page, { rows: 20, footer: 60 });
    assert.is(await scrollTo(page, 9999), 1);
    await page.run(() => {
      requests[0].resolve(addRows(20));
      $('#feed').scrollTop = 9999;
    });
    assert.is(await count(page), 2);
  },
);

test('a top sentinel with no position keeping loads once per visit', async (page) => {
  assert.is(await start(page, { atTop: true, rows: 20, size: 4 }), 1);
  await scrollTo(page, 100);
  assert.is(await scrollTo(page, 0), 2);
});

test.kernel('a rejection stops loading until retry, which asks once', async (page) => {
  await start(page, { rows: 10 });
  await page.run(() => requests[0].reject(new Error('offline')));
  assert.is(await scrollTo(page, 200), 1);
  assert.equal(await stateOf(page), { ...idle, error: 'offline' });
  await page.run(() => void [store.retry(), store.retry()]);
  assert.is(await count(page), 2);
  assert.equal(await stateOf(page), { ...idle, loading: true });
});

test.kernel('whatever a loader throws becomes an Error', async (page) => {
  const errors = await page.run(async () => {
    feed({ disabled: true });
    const seen = [];
    for (const reason of ['busy', undefined, { status: 503 }, Object.create(null)]) {
      options.load = () => {
        throw reason;
      };
      await store.retry();
      const error = store.error.value;
      seen.push(error instanceof Error && error.cause === reason && !store.loading.value);
    }
    return seen;
  });
  assert.equal(errors, [true, true, true, true]);
});

test.kernel(
  'endless empty pages end in an error, also when each brings a wrapper',
  async (page) => {
    await page.run(() =>
      feed({ load: () => requests.push($('#rows').append(document.createElement('div'))) }),
    );
    assert.is(await count(page), 5);
    assert.match((await stateOf(page)).error, 'Return false at the end');
    await page.run(() => {
      options.load = () => requests.push(addRows(5));
      store.retry();
    });
    assert.is(await count(page), 8);
    assert.equal(await stateOf(page), idle);
  },
);

test.kernel('empty pages between full ones are no error', async (page) => {
  await page.run(() => feed({ load: () => addRows(requests.push(0) % 4 ? 0 : 5) }));
  assert.is(await count(page), 12);
  assert.equal(await stateOf(page), idle);
});

test.kernel('reset aborts the request, drops its result and starts over', async (page) => {
  await start(page);
  await page.run(() => store.reset());
  assert.is(await count(page), 2);
  await page.run(() => requests[0].resolve(false));
  assert.equal(await page.run(() => requests.map(({ signal }) => signal.aborted)), [true, false]);
  assert.equal(await stateOf(page), { ...idle, loading: true });
  await page.run(() => requests[1].resolve(false));
  await page.run(() => store.reset());
  assert.is(await count(page), 3);
  assert.is(await page.run(() => requests[1].signal.aborted), false);
});

test.kernel('stopping aborts a real fetch, with no error and no observer left', async (page) => {
  page.serve('/slow', () => new Promise(() => {}));
  await page.run(() =>
    feed({ load: (signal) => fetch('/slow', { signal }).finally(() => requests.push(signal)) }),
  );
  await page.until(() => store.loading.value);
  await page.run(() => store.ref(null));
  await page.until(() => requests[0]?.aborted);
  assert.equal(await stateOf(page), idle);
  assert.is(await page.run(() => live().intersection), 0);
});

test.kernel('disabled loads only on retry, until it is turned off', async (page) => {
  assert.is(await start(page, { size: 5, disabled: true }), 0);
  await page.run(() => store.retry());
  assert.is(await count(page), 1);
  await page.run(() => {
    options.disabled = false;
    store.ref($('#sentinel'));
  });
  assert.is(await count(page), 3);
});

test.kernel('a missing load is named once in development, and is an error state', async (page) => {
  await page.open({ before: development });
  await page.run(() => {
    feed({ load: undefined });
    store.ref($('#sentinel'));
  });
  await page.until(() => store.error.value);
  const messages = await page.takeMessages();
  assert.is(messages.length, 1);
  assert.match(messages[0], '`load` option is missing');
});

test.run();
