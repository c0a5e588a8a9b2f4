import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { feed, quiet, requests, state } from './feed.rig.js';

// Set on the page's window.
const { options, store } = globalThis;

const test = browserSuite('load more neither loops nor gives up');

const COLUMN = 'display:flex;flex-direction:column;height:100vh';
const END = '<div id="end" style="height:20px;flex:none"></div>';

/** Markup in which a page of two rows of 25px moves no sentinel until the list is full. */
const roomy = {
  'a list with flex: 1': `<div style="${COLUMN}"><div id="rows" style="flex:1"></div>${END}</div>`,
  'a list with a min-height': `<div><div id="rows" style="min-height:580px"></div>${END}</div>`,
  'a list in a wrapper with flex: 1': `<div style="${COLUMN}">
    <main style="flex:1"><div style="display:contents"><div id="rows"></div></div></main>${END}</div>`,
  'a list that fills from its bottom': `<div style="${COLUMN}">
    <div id="rows" style="flex:1;display:grid;align-content:end"></div>${END}</div>`,
  'a list with a rule after it': `<div style="${COLUMN}">
    <div id="rows" style="flex:1"></div><div style="flex:none;height:1px"></div>${END}</div>`,
};

/** Loads pages of `row` twice into `#rows`, and returns the number of requests and the error. */
const fill = (page, html, row = '<div style="height:25px"></div>') =>
  page.run(
    async (html, row) => {
      mount(html);
      const load = () => requests.push($('#rows').insertAdjacentHTML('beforeend', row + row));
      window.store = core.createLoadMore({ load, margin: 0 });
      store.ref($('#end'));
      return [await quiet(), state().error];
    },
    html,
    row,
  );

for (const [name, html] of Object.entries(roomy))
  test.kernel(`small pages load until the view is full: ${name}`, async (page) => {
    const [count, error] = await fill(page, html);
    assert.is(error, null);
    assert.ok(count === 12 || count === 13, `${count} requests`);
  });

for (const line of ['A line<br>', 'A line\n'])
  test.kernel(
    `lines of bare text fill a list with flex: 1: ${JSON.stringify(line)}`,
    async (page) => {
      const html = roomy['a list with flex: 1'].replace(
        'flex:1',
        'flex:1;font:16px/25px serif;white-space:pre',
      );
      assert.equal(await fill(page, html, line), [13, null]);
    },
  );

for (const [name, row] of Object.entries({
  'empty wrappers': '<div><div></div></div>',
  'hidden rows': '<p hidden>Filtered</p>',
  'fixed toasts': '<div style="position:fixed;top:0"><p>Failed</p></div>',
  'absolute toasts': '<div style="position:absolute;top:0"><p>Failed</p></div>',
}))
  test.kernel(`${name} do not fill a list with flex: 1`, async (page) => {
    const [count, error] = await fill(page, roomy['a list with flex: 1'], row);
    assert.is(count, 5);
    assert.match(error, 'Return false at the end');
  });

test.kernel('a sentinel outside the scroller that it fills ends in the error', async (page) => {
  const html = roomy['a list with flex: 1'].replace('flex:1', 'flex:1;overflow:auto');
  const [count, error] = await fill(page, html);
  assert.ok(count <= 17, `${count} requests`);
  assert.match(error, 'Return false at the end');
});

for (const [name, [selector, css]] of Object.entries({
  'the body': ['body', ''],
  'a body as tall as the view': ['body', 'html, body { height: 100% }'],
  "a body whose overflow is the page's": ['body', 'body { height: 100vh; overflow-x: hidden }'],
  'a wrapper': ['#feed', ''],
  'a wrapper that clips only sideways': ['#feed', '#feed { overflow-x: clip }'],
  'a scroller with no height': ['#feed', '#feed { overflow: auto }'],
}))
  test.kernel(`a root that does not clip means the page: ${name}`, async (page) => {
    const seen = await page.run(
      async (selector, css) => {
        mount(`<style>${css}</style>`);
        feed({ layout: 'page', size: 10, disabled: true });
        Object.assign(options, { disabled: false, root: $(selector) });
        store.ref($('#sentinel'));
        const filled = await quiet();
        scrollTo(0, 600);
        return [filled, await quiet()];
      },
      selector,
      css,
    );
    assert.equal(seen, [3, 4]);
  });

test.kernel('a root that does not clip means the scroller around it', async (page) => {
  const count = await page.run(() => {
    feed({ size: 5, disabled: true });
    const wrapper = document.createElement('div');
    wrapper.append(...$('#feed').children);
    $('#feed').append(wrapper);
    Object.assign(options, { disabled: false, root: wrapper });
    store.ref($('#sentinel'));
    return quiet();
  });
  assert.is(count, 3);
});

test.kernel('a root that clips is still all that counts, off screen too', async (page) => {
  const count = await page.run(() => {
    mount('<div style="height:5000px"></div>');
    feed({ size: 5, disabled: true });
    Object.assign(options, { disabled: false, root: $('#feed') });
    store.ref($('#sentinel'));
    return quiet();
  });
  assert.is(count, 3);
});

test.kernel('reset starts over while it waits for the reader to come back', async (page) => {
  const counts = await page.run(async () => {
    feed({ atTop: true, rows: 20, size: 20, extras: isMini ? ['eitherEnd'] : [] });
    const waiting = await quiet();
    $('#rows').replaceChildren();
    store.reset();
    return [waiting, await quiet()];
  });
  assert.equal(counts, [1, 2]);
});

test.run();
