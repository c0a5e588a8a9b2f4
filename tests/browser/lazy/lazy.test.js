import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { withoutScrollMargin } from '../../support/snippets.js';
import { holdClock } from '../in-view/view.rig.js';
import { content, go as goInPage, heightOf, inState, rows, show, spacer } from './lazy.rig.js';

const test = browserSuite('Lazy', { preact: true });

const go = (page, top) => page.run((offset) => goInPage(offset), top);

test('mounts what is within 200px, keeps it, and frees the observer', async (page) => {
  assert.equal(
    await page.run(() => show(rows(5, { height: 350, children: content(350) }))),
    [0, 1, 2],
  );
  assert.equal(await page.run(() => [0, 4].map((at) => $(`#row${at}`).getAttribute('aria-busy'))), [
    null,
    'true',
  ]);
  assert.equal(await go(page, 240), [0, 1, 2]);
  await page.wheel({ x: 100, y: 100 }, { y: 500 });
  await page.until(() => $('#row4 .content') && settle());
  assert.equal(await go(page, 0), [0, 1, 2, 3, 4]);
  assert.equal(await page.run(() => [live().intersection, $('#row4').style.length]), [0, 0]);
});

test('obeys margin, eager, disabled and delay, also when they change', async (page) => {
  const draw = (...all) =>
    page.run(
      (given) =>
        show(
          spacer(2000),
          rows(4, (at) => ({ height: '5em', ...given[at] })),
        ),
      all,
    );
  const [wide, eager, never] = [{ margin: 3000 }, { eager: true }, { margin: 3000, delay: 1e7 }];
  assert.equal(await draw(wide, eager, { ...wide, disabled: true }, never), [0, 1]);
  assert.is(await page.run(() => heightOf('#row3')), 80);
  assert.equal(await draw({}, {}, wide, eager), [0, 1, 2, 3]);
});

test('its options may be signals', async (page) => {
  const seen = await page.run(async () => {
    const eager = signals.signal(false);
    const before = await show(spacer(2000), rows(1, { eager, height: signals.signal(70) }));
    const height = heightOf('#row0');
    eager.value = true;
    return [before, height, await inState()];
  });
  assert.equal(seen, [[], 70, [0]]);
});

test('mounts after its delay', async (page) => {
  const seen = await page.run(async () => {
    holdClock();
    const mounted = [await show(rows(2, (index) => ({ height: 10, delay: index * 500 })))];
    for (const time of [499, 1]) {
      window.advance(time);
      mounted.push(await inState());
    }
    return [mounted, !!$('#row1 .content')];
  });
  assert.equal(seen, [[[0], [0], [0, 1]], true]);
});

test('a placeholder holds the room, and gives none of its elements to the content', async (page) => {
  const seen = await page.run(async () => {
    const placeholder = h('div', { style: 'height:500px' });
    const first = await show(rows(4, { placeholder, children: content(500) }));
    const standIn = $('#row2 > div');
    return [first, await goInPage(500), standIn.isConnected, $('#row2').children.length];
  });
  assert.equal(seen, [[0, 1], [0, 1, 2], false, 1]);
});

for (const [name, before] of [
  ['', []],
  [' without scrollMargin', withoutScrollMargin],
])
  test(`the margin reaches into a nested scroller${name}`, async (page) => {
    await page.open({ before });
    const style = 'height:250px;overflow:auto';
    const mounted = await page.run(
      (style) => show(h('div', { style }, rows(9, { height: 100 }))),
      style,
    );
    assert.equal(mounted, [0, 1, 2, 3, 4]);
  });

const layouts = {
  block: '',
  'flex column': 'display:flex;flex-direction:column;height:300px',
  grid: 'display:grid;grid-template-columns:1fr 1fr',
};
for (const [name, style] of Object.entries(layouts))
  test(`unmount keeps the measured height, margins and padding included: ${name}`, async (page) => {
    const [first, before, far, after, back] = await page.run(async (style) => {
      const props = (at) => ({
        height: 20,
        unmount: true,
        style: { padding: '3px', boxSizing: at % 2 ? 'border-box' : 'content-box' },
        children: h('p', { style: `height:${50.5 + at * 10}px;margin:11px 0` }, at),
      });
      const tops = () =>
        [1, 2, 3].map((at) => $(`#row${at}`).getBoundingClientRect().bottom + scrollY);
      const mounted = await show(h('div', { style }, rows(4, props)), spacer(4000));
      return [mounted, tops(), await goInPage(2000), tops(), await goInPage(0)];
    }, style);
    assert.equal([first, far, back], [[0, 1, 2, 3], [], first]);
    assert.ok(
      after.every((bottom, at) => Math.abs(bottom - before[at]) < 0.1),
      `${after}, not ${before}`,
    );
  });

test('works as a table row, empty or with a placeholder', async (page) => {
  const seen = await page.run(async () => {
    const props = (at) => ({
      as: 'tr',
      height: 300,
      unmount: true,
      placeholder: at % 2 ? h('td', { colSpan: 2 }) : undefined,
      children: [h('td', null, at), h('td', { style: 'padding:0' }, content(350))],
    });
    const first = await show(
      h('table', { style: 'border-spacing:0' }, h('tbody', null, rows(12, props))),
    );
    const heights = () => [0, 1, 10, 11].map((at) => heightOf(`#row${at}`));
    return [first, heights(), await goInPage(1330), heights()];
  });
  assert.equal(seen, [
    [0, 1, 2],
    [350, 350, 300, 300],
    [3, 4, 5, 6],
    [350, 350, 300, 300],
  ]);
});

test('a row that holds the focus stays until the focus leaves it', async (page) => {
  await page.run(() => {
    const children = [h('input'), h('input')];
    return show(
      rows(2, { height: 20, unmount: true, children }),
      spacer(3000),
      h('input', { id: 'last' }),
    );
  });
  await page.click('#row0 input');
  await page.type('draft');
  assert.equal(await go(page, 9999), [0]);
  await page.run(() => $('#row0').lastChild.focus({ preventScroll: true }));
  assert.equal(await page.run(async () => [await inState(), $('#row0 input').value]), [
    [0],
    'draft',
  ]);
  await page.click('#last');
  assert.equal(await page.run(() => inState()), []);
});

test('a row in a closed tab keeps its content, and unmount can be turned on later', async (page) => {
  const seen = await page.run(async () => {
    const draw = (unmount, hidden) =>
      show(h('div', { hidden }, rows(1, { unmount })), spacer(3000));
    await draw(true, false);
    return [
      await draw(true, true),
      await draw(false, false),
      await goInPage(2000),
      await draw(true, false),
    ];
  });
  assert.equal(seen, [[0], [0], [0], []]);
});

test('printing mounts everything at once, and unmount drops it afterwards', async (page) => {
  const seen = await page.run(async () => {
    const Chart = ({ ready }) => hooks.useLayoutEffect(ready, []) ?? content();
    const props = [
      {},
      { unmount: true },
      { children: (ready) => h(Chart, { ready }) },
      { children: rows(1) },
    ];
    await show(
      spacer(2000),
      rows(4, (at) => ({ height: 10, ...props[at] })),
    );
    dispatchEvent(new Event('beforeprint'));
    const printed = [...document.querySelectorAll('.content')].map(
      (each) => getComputedStyle(each).visibility,
    );
    const fades = document.getAnimations().length;
    dispatchEvent(new Event('afterprint'));
    return [printed, fades, await inState('idle')];
  });
  assert.equal(seen, [Array(4).fill('visible'), 0, [1]]);
});

test.onlyIn(
  'chromium',
  'printing needs CDP',
  'a real print has the pages of far content',
  async (page) => {
    await page.run(() => show(spacer(900), rows(1, { height: 10, children: content(4000) })));
    const { data } = await page.cdp.send('Page.printToPDF');
    assert.is(atob(data).match(/\/Type \/Page\b/g).length, 5);
  },
);

test('server and first client render agree', async (page) => {
  const [html, changes, first] = await page.run(async () => {
    const { renderToString } = await import('preact-render-to-string');
    const props = [
      { eager: true },
      { height: 900, placeholder: 'Soon', children: content(900) },
      { height: 50 },
    ];
    const App = () => rows(3, (at) => props[at]);
    const main = mount(`<main>${renderToString(h(App))}</main>`);
    const served = [...main.children].map(
      (row) => `${row.textContent} ${row.offsetHeight} ${row.getAttribute('aria-busy')}`,
    );
    const observer = new MutationObserver(() => {});
    observer.observe(main, {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    preact.hydrate(h(App), main);
    return [served, observer.takeRecords().length, await inState()];
  });
  assert.equal(html, ['Content 100 null', 'Soon 900 true', ' 50 true']);
  assert.equal([changes, first], [0, [0, 1]]);
  assert.is(await page.run(() => $('#row1').style.height), '');
});

test('passes other props to its element, and frees everything when removed', async (page) => {
  const seen = await page.run(async () => {
    const elementRef = preact.createRef();
    await show(
      spacer(2000),
      rows(1, { as: 'section', class: 'a', elementRef, height: 9, margin: 1, unmount: true }),
    );
    const names = elementRef.current.getAttributeNames().sort().join(' ');
    const tag = elementRef.current.tagName;
    await show();
    return [tag, names, live().intersection];
  });
  assert.equal(seen, ['SECTION', 'aria-busy class data-status id style', 0]);
});

test.run();
