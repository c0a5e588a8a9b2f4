import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { openFrame } from '../shared/surroundings.rig.js';
import { feed, quiet, requests, state } from './feed.rig.js';

// Set on the page's window.
const { loader, options, pages, store } = globalThis;

const test = browserSuite('load more in awkward layouts');

test.kernel('the html element as root means the page', async (page) => {
  const count = await page.run(() => {
    feed({ layout: 'page', size: 10, root: document.documentElement });
    return quiet();
  });
  assert.is(count, 3);
});

const distractions = {
  'a fixed toast in the body': () => mount('<p style="position:fixed;top:0">Failed</p>'),
  'a fixed toast in the list': () =>
    $('#feed').append(mount('<p style="position:fixed;top:0">Failed</p>')),
  'a counter in its text': () => $('footer').replaceChildren(`${requests.length} tries`),
  'an animation of the list': () => $('#feed').animate({ translate: ['0 0', '0 90px'] }, 2000),
  'a message below the list': () => mount('<p>Failed</p>'),
};

for (const [name, distract] of Object.entries(distractions))
  for (const layout of ['page', 'nested'])
    test.kernel(`pages that bring only ${name} end in the error: ${layout}`, async (page) => {
      const [count, error] = await page.run(
        async (distract, layout) => {
          const act = new Function(`return ${distract}`)();
          feed({ layout, rows: 2, footer: 30, load: async () => requests.push(act()) });
          return [await quiet(), state().error];
        },
        `${distract}`,
        layout,
      );
      assert.ok(count <= 6, `${count} requests`);
      assert.match(error, 'Return false at the end');
    });

test.kernel('reset and retry inside an effect make one request', async (page) => {
  const count = await page.run(() => {
    const other = signals.signal(0);
    feed({ rows: 40, load: () => requests.push(other.value) && sleep(0) });
    signals.effect(() => {
      store.reset();
      store.retry();
    });
    other.value++;
    return quiet();
  });
  assert.is(count, 1);
});

for (const layout of ['nested', 'page'])
  test.kernel(`wide rows that are scrolled sideways load at their end: ${layout}`, async (page) => {
    const counts = await page.run(async (layout) => {
      mount('<style>#feed .row { width: 3000px }</style>');
      feed({ layout, rows: 40, size: 40, extras: ['wideRows'] });
      const scroller = layout === 'page' ? window : $('#feed');
      scroller.scrollTo(2000, 0);
      const before = await quiet();
      scroller.scrollTo(2000, 9999);
      return [before, await quiet()];
    }, layout);
    assert.equal(counts, [0, 1]);
  });

for (const layout of ['nested', 'page'])
  test.kernel(
    `single rows fill a view from its top, and then come once a visit: ${layout}`,
    async (page) => {
      const seen = await page.run(async (layout) => {
        feed({ layout, atTop: true, size: 1, extras: ['eitherEnd'] });
        return [await quiet(), state().error];
      }, layout);
      assert.equal(seen, [layout === 'page' ? 12 : 6, null]);
    },
  );

test.kernel('single rows fill a view whose sentinel has a wrapper of its own', async (page) => {
  const seen = await page.run(async () => {
    feed({ size: 1, disabled: true });
    $('footer').append($('#sentinel'));
    options.disabled = false;
    store.ref($('#sentinel'));
    return [await quiet(), state().error];
  });
  assert.equal(seen, [13, null]);
});

test.kernel("in a frame it loads by that frame's view", async (page) => {
  const count = await page.run(async () => {
    const { body } = (await openFrame()).document;
    body.innerHTML = '<div style="height:20px"></div>';
    const sentinel = body.firstChild;
    const load = () =>
      requests.push(sentinel.insertAdjacentHTML('beforebegin', '<div style="height:200px"></div>'));
    core.createLoadMore({ load, margin: 0 }).ref(sentinel);
    return quiet();
  });
  assert.is(count, 2);
});

for (const [name, html] of Object.entries({
  'a cell': '<table><tbody id="rows"></tbody><tr><td><div id="end"></div></table>',
  'a positioned wrapper':
    '<div id="rows"></div><div style="position:relative"><div id="end"></div></div>',
  'a wrapper in a positioned wrapper':
    '<div id="rows"></div><div style="position:relative"><div><div id="end"></div></div></div>',
}))
  test.kernel(`short pages fill the view with the sentinel in ${name}`, async (page) => {
    await page.run((html) => {
      mount(`<div>${html}</div>`);
      window.pages = 0;
      window.loader = core.createLoadMore(
        {
          margin: 0,
          load() {
            $('#rows').appendChild(document.createElement('tr')).insertCell().style.height = '68px';
            window.pages++;
          },
        },
        extras.eitherEnd,
      );
      loader.ref($('#end'));
    }, html);
    await page.until(
      () => loader.error.value || $('#end').getBoundingClientRect().top > innerHeight,
    );
    assert.equal(await page.run(() => [pages, loader.error.value?.message ?? '']), [9, '']);
  });

test.kernel(
  'empty pages end in the error for a sentinel directly in a shadow root',
  async (page) => {
    await page.run(() => {
      const root = mount('<div></div>').attachShadow({ mode: 'open' });
      root.innerHTML = '<ul></ul><div></div>';
      window.pages = 0;
      window.loader = core.createLoadMore({ load: () => ++window.pages });
      loader.ref(root.lastChild);
    });
    await page.until(() => loader.error.value || pages > 10);
    assert.is(await page.run(() => pages), 5);
  },
);

test('a wrapped sentinel above the rows fills the view, then loads once for each visit', async (page) => {
  const seen = await page.run(async () => {
    const log = mount(
      '<div style="height:500px;overflow:auto"><div><div id="top" style="height:10px"></div></div></div>',
    );
    let pages = 0;
    const loader = core.createLoadMore({
      load() {
        log.insertAdjacentHTML('beforeend', '<div style="height:75px"></div>');
        pages++;
      },
    });
    const rest = async () => {
      for (let last; last !== pages; await frames(8)) last = pages;
      return pages;
    };
    loader.ref($('#top'));
    const filled = await rest();
    for (const offset of [30, 0]) {
      log.scrollTop = offset;
      await rest();
    }
    return [filled, pages, loader.error.value?.message ?? ''];
  });
  assert.equal(seen, [7, 8, '']);
});

test('short pages fill a carousel whose sentinel is in a positioned wrapper', async (page) => {
  await page.run(() => {
    const strip = mount(
      '<div style="display:flex;overflow:auto;width:300px"><p style="position:relative"><i id="end" style="display:block"></i></p></div>',
    );
    window.pages = 0;
    window.loader = core.createLoadMore({
      load() {
        strip.insertAdjacentHTML('afterbegin', '<p style="flex:0 0 45px;height:40px"></p>');
        window.pages++;
      },
      margin: 300,
    });
    loader.ref($('#end'));
  });
  await page.until(() => loader.error.value || pages >= 14);
  assert.is(await page.run(() => loader.error.value?.message ?? ''), '');
});

test.run();
