import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { content, inState, requests, rows, show } from './lazy.rig.js';

const test = browserSuite('Lazy in awkward layouts', { preact: true });

test('with a width, only the near cards of a carousel mount', async (page) => {
  const near = await page.run(() => {
    const style = 'display:flex;width:400px;overflow:auto';
    const children = h('div', { style: 'width:200px;height:50px' });
    return show(h('div', { style }, rows(30, { width: 200, margin: 190, children })));
  });
  assert.equal(near, [0, 1, 2]);
  assert.equal(
    await page.run(() => [
      $('#row0').style.width,
      $('#row29').offsetWidth,
      $('#row29').attributes.width,
    ]),
    ['', 200, null],
  );
});

test('a dropped card goes back to its width', async (page) => {
  const near = await page.run(() => {
    const children = h('div', { style: 'width:250px;height:50px' });
    const cards = rows(30, { width: '10em', unmount: true, children });
    return show(
      h('div', { id: 'scroller', style: 'display:flex;width:390px;overflow:auto' }, cards),
    );
  });
  assert.equal(near, [0, 1, 2]);
  const seen = await page.run(async () => {
    $('#scroller').scrollLeft = 3000;
    return [(await inState()).includes(0), $('#row0').offsetWidth, $('#row29').offsetWidth];
  });
  assert.equal(seen, [false, 160, 160]);
});

test('in a frame it mounts by that frame, and for its printing', async (page) => {
  const seen = await page.run(async () => {
    const view = mount('<iframe height="300"></iframe>').contentWindow;
    const mounted = () => view.document.querySelectorAll('.content').length;
    render(rows(9, { height: 400, unmount: true, children: content(400) }), view.document.body);
    while (mounted() < 2) await frame();
    await frames(3);
    const counts = [mounted()];
    for (const type of ['beforeprint', 'afterprint']) {
      view.dispatchEvent(new Event(type));
      await Promise.resolve();
      counts.push(mounted());
    }
    return counts;
  });
  assert.equal(seen, [2, 9, 2]);
});

test('an effect that calls ref, retry and ready subscribes to nothing', async (page) => {
  const counts = await page.run(async () => {
    const query = signals.signal(0);
    const load = () => requests.push(query.value) && Promise.reject(new Error('offline'));
    const store = core.createLazy({ load, eager: true, duration: 0 });
    const element = mount('<div></div>');
    let runs = 0;
    for (const call of [() => store.ref(element), store.retry, store.ready]) {
      signals.effect(() => {
        runs++;
        call();
      });
      await frame();
    }
    query.value++;
    await frame();
    return [runs, requests.length];
  });
  assert.equal(counts, [3, 2]);
});

test('a lazy cell keeps its width attribute', async (page) => {
  const width = await page.run(async () => {
    const cell = h(scrollet.Lazy, { as: 'td', width: 200, style: 'padding:0' }, 'x');
    render(h('table', null, h('tr', null, cell)), document.body);
    await frames(5);
    return [$('td').dataset.status, $('td').offsetWidth];
  });
  assert.equal(width, ['ready', 200]);
});

for (const style of [
  { minHeight: '300px' },
  { 'min-height': '300px' },
  { minBlockSize: '300px' },
  'min-height:300px',
])
  test(`the app's least height outlasts the placeholder: ${JSON.stringify(style)}`, async (page) => {
    const heights = await page.run(async (style) => {
      const heights = [];
      for (const disabled of [true, false]) {
        await show(rows(1, { height: 50, style, disabled }));
        heights.push($('#row0').offsetHeight);
      }
      return heights;
    }, style);
    assert.equal(heights, [300, 300]);
  });

test("so does the app's least width", async (page) => {
  const width = await page.run(async () => {
    await show(rows(1, { width: 50, style: { 'min-width': '300px', float: 'left' } }));
    return $('#row0').offsetWidth;
  });
  assert.is(width, 300);
});

test('a root that does not clip means the page', async (page) => {
  const near = await page.run(() =>
    show(rows(30, { height: 300, root: document.body, children: content(300) })),
  );
  assert.equal(near, [0, 1, 2]);
});

test('eager content is dropped when far, with `unmount`, and stays so', async (page) => {
  const near = await page.run(() =>
    show(rows(9, { eager: true, unmount: true, children: content(500) })),
  );
  assert.equal(near, [0, 1]);
});

test.run();
