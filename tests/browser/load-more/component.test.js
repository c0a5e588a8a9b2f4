import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { app, pending, quiet, range, requests, row, state } from './feed.rig.js';

// Set on the page's window.
const { setRows, store } = globalThis;

const test = browserSuite('LoadMore', { preact: true });

const count = (page) => page.run(() => quiet());
const show = (page, props = {}) =>
  page.run((given) => {
    const storeRef = (store) => {
      window.store = store;
    };
    app((ids) =>
      h(
        'div',
        { id: 'feed' },
        ids.map((id) => row(id)),
        h(scrollet.LoadMore, { id: 'more', load: pending, storeRef, ...given }),
      ),
    );
    return quiet();
  }, props);
const look = (page) => page.run(() => [$('#more')?.dataset.status, $('#more')?.textContent].join());

test.kernel('shows and announces each state, and disappears when done', async (page) => {
  await show(page, { class: 'more' });
  assert.is(await look(page), 'loading,Loading…');
  assert.equal(
    await page.run(() =>
      ['role', 'aria-live', 'class', 'load'].map((name) => $('#more').getAttribute(name)),
    ),
    ['status', 'polite', 'more', null],
  );
  await page.run(() => requests[0].reject(new Error('offline')));
  assert.is(await look(page), 'error,Could not load. Try again');
  await page.click('#more button');
  assert.is(await count(page), 2);
  await page.run(() => requests[1].resolve(setRows(range(0, 20))));
  assert.is(await look(page), 'idle,Load more');
  await page.run(() => void store.retry());
  await page.run(() => requests[2].resolve(false));
  assert.is(await page.run(() => $('#more')), null);
});

test.kernel('storeRef can reset it after it has gone', async (page) => {
  await show(page);
  await page.run(() => requests[0].resolve(false));
  await page.run(() => store.reset());
  assert.is(await count(page), 2);
});

test.kernel('every word can be replaced, and stays text', async (page) => {
  const words = { idle: 'Plus', loading: '<b>Attendez</b>', error: 'Zut', done: 'Fin' };
  await show(page, { ...words, as: 'li', disabled: true });
  assert.is(await look(page), 'idle,Plus');
  assert.is(await page.run(() => $('li#more').getAttribute('role')), null);
  await page.click('#more button');
  assert.is(await look(page), 'loading,<b>Attendez</b>');
  await page.run(() => requests[0].reject('no'));
  assert.is(await look(page), 'error,Zut');
  await page.click('#more button');
  await page.run(() => requests[1].resolve(false));
  assert.is(await look(page), 'done,Fin');
  assert.is(await page.run(() => $('#more button')), null);
});

test.kernel('a function draws a whole state, given the error and retry', async (page) => {
  await page.run(() =>
    app(() =>
      h(scrollet.LoadMore, {
        id: 'more',
        load: pending,
        error: ({ error, retry }) => h('a', { onClick: retry }, error.message),
      }),
    ),
  );
  await count(page);
  await page.run(() => requests[0].reject(new Error('offline')));
  assert.is(await page.run(() => $('#more').innerHTML), '<a>offline</a>');
  await page.click('#more a');
  assert.is(await count(page), 2);
});

test.kernel('disabled, it is a button that keeps the focus through every state', async (page) => {
  assert.is(await show(page, { disabled: true }), 0);
  await page.run(() => $('#more button').focus());
  await page.press('Enter');
  await page.press('Enter');
  assert.is(await count(page), 1);
  assert.is(await page.run(() => document.activeElement.getAttribute('aria-disabled')), 'true');
  await page.run(() => requests[0].reject(new Error('offline')));
  await page.press('Space');
  assert.is(await count(page), 2);
  await page.run(() => requests[1].resolve(setRows(range(0, 2))));
  assert.is(await count(page), 2);
  assert.is(await page.run(() => document.activeElement.textContent), 'Load more');
});

test.kernel(
  'endless empty pages end in the error state, though its own words change',
  async (page) => {
    await page.run(() =>
      app(() => h(scrollet.LoadMore, { id: 'more', load: () => sleep(requests.push(0)) })),
    );
    await page.until(() => $('#more').dataset.status === 'error');
    assert.is(await count(page), 5);
  },
);

test.kernel('unmounting aborts the request', async (page) => {
  await show(page);
  await page.run(() => render(null, $('#app')));
  assert.is(await count(page), 1);
  assert.equal(await page.run(() => [requests[0].signal.aborted, live().intersection]), [true, 0]);
});

test.kernel('each request uses the newest load, and renders start none', async (page) => {
  await page.run(() =>
    app((ids) => {
      const more = scrollet.useLoadMore({
        load: () => {
          requests.push(ids.length);
          setRows(range(0, ids.length + 5));
        },
      });
      return h(
        'div',
        { id: 'feed' },
        ids.map((id) => row(id)),
        h('div', { ref: (element) => more.ref(element) }),
      );
    }),
  );
  await count(page);
  await page.run(() => setRows((ids) => [...ids]));
  await count(page);
  assert.equal(await page.run(() => requests), [0, 5, 10]);
});

test.kernel('the last row can be the sentinel, and change during a request', async (page) => {
  await page.run(() =>
    app((ids) => {
      window.store = scrollet.useLoadMore({ load: pending });
      return h(
        'div',
        { id: 'feed' },
        ids.map((id) => row(id, id === ids.at(-1) ? store.ref : undefined)),
      );
    }, 3),
  );
  assert.is(await count(page), 1);
  await page.run(() => setRows(range(0, 6)));
  assert.is(await count(page), 1);
  assert.equal(await page.run(() => [requests[0].signal.aborted, state().loading]), [false, true]);
  await page.run(() => requests[0].resolve());
  assert.is(await count(page), 2);
  await page.run(() => requests[1].resolve(setRows(range(0, 30))));
  assert.is(await count(page), 2);
  await page.run(() => $('#row29').scrollIntoView());
  assert.is(await count(page), 3);
});

test.kernel('retry works from an error message that has replaced the sentinel', async (page) => {
  await page.run(() =>
    app(() => {
      const { error, retry, ref } = scrollet.useLoadMore({ load: pending });
      return error.value ? h('button', { onClick: retry }, 'Again') : h('div', { ref });
    }),
  );
  await count(page);
  await page.run(() => requests[0].reject(new Error('offline')));
  await page.click('button');
  assert.is(await count(page), 2);
  assert.is(await page.run(() => requests[1].signal.aborted), false);
});

for (const keeper of ['useFollow', 'useAnchor'])
  test(`history at the top of a chat takes one request and holds the row: ${keeper}`, async (page) => {
    await page.run((name) => {
      app(
        (ids) =>
          h(
            'div',
            { id: 'feed', ref: scrollet[name]().ref },
            h(scrollet.LoadMore, { load: pending }),
            ids.map((id) => row(id)),
          ),
        40,
      );
      if (name === 'useAnchor') $('#feed').scrollTop = 9999;
    }, keeper);
    assert.is(await count(page), 0);

    // The second page is the last, so the sentinel goes as its rows arrive.
    for (const [index, more] of [true, false].entries()) {
      await page.wheel('#feed', { y: -100 });
      await page.run(async () => {
        await settle('#feed');
        $('#feed').scrollTop = 0;
      });
      assert.is(await count(page), index + 1);
      const moves = await page.run(
        async (at, hasMore) => {
          const read = $('.row');
          const { top } = read.getBoundingClientRect();
          const moved = () => Math.abs(read.getBoundingClientRect().top - top);
          await painted(() => {
            setRows((ids) => [...range(ids[0] - 20, 20), ...ids]);
            requests[at].resolve(hasMore);
          });
          const first = moved();
          await quiet();
          return [first, moved()];
        },
        index,
        more,
      );
      assert.ok(Math.max(...moves) <= 1, `moved by ${moves}`);
      assert.is(await count(page), index + 1);
    }
  });

test('short pages of history fill a chat that stays at its end', async (page) => {
  await page.run(() =>
    app((ids) =>
      h(
        scrollet.Follow,
        { id: 'feed' },
        h(scrollet.LoadMore, {
          load: () => setRows(range(-2 * requests.push(0), ids.length + 2)),
        }),
        ids.map((id) => row(id)),
      ),
    ),
  );
  assert.is(await count(page), 7);
  assert.ok(await page.run(() => $('#feed').scrollHeight - $('#feed').scrollTop <= 301));
});

test.run();
