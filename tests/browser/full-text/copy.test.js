import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import { box, goTo, makeItems, rig, rowOf, show } from '../virtual-list/list.rig.js';
import { awaitPaste, completed, selected, showText, textList, textOf } from './text.rig.js';

const test = browserSuite('fullText: copying', { preact: true, before: development });

const lines = (from, to) =>
  Array.from({ length: to - from }, (_, at) => `line ${from + at} of the log`);

/** The lines that come out of the clipboard, but for empty ones. */
async function paste(page) {
  await page.run(() => awaitPaste());
  await page.press('Control+v');
  return (await page.until(() => rig.pasted)).split(/[\r\n]+/).filter(Boolean);
}

async function clickEndOf(page, id, x) {
  await page.click({ ...(await page.pointOf(`#p${id}`)), x });
}

test.kernel('select-all copies every row of every list, and the text around them', async (page) => {
  await page.run(() =>
    showText(2500, () => [
      h('h1', {}, 'Before'),
      box('', textList()),
      h('p', {}, 'Between $&'),
      h(
        'div',
        { style: 'height:100px;overflow:auto' },
        textList({ items: makeItems(2200, 5000), storeRef: null }),
      ),
      h('p', {}, 'After'),
    ]),
  );
  await page.run(() => goTo(1200));
  await page.press('Control+a');
  await page.press('Control+c');
  const expected = ['Before', ...lines(0, 2500), 'Between $&', ...lines(5000, 7200), 'After'];
  assert.equal(await paste(page), expected);
});

test.kernel(
  'a long selection is copied from where it starts to where it ends, and stays',
  async (page) => {
    await page.run(async () => {
      await showText(4000);
      await goTo(3000);
      getSelection().collapse(rowOf(3000).firstChild.firstChild, 4);
      await goTo(100);
      getSelection().extend(rowOf(101).firstChild.firstChild, 5);
      await frames(2);
      // WebKit's selection gains an empty line once the new spacer has its text.
      await completed();
    });
    const before = await page.run(() => selected());
    await page.press('Control+c');
    assert.equal(await page.run(() => selected()), before);
    assert.equal(await paste(page), ['101 of the log', ...lines(102, 3000), 'line']);
  },
);

test.kernel(
  'Shift and a click select far, among line numbers that cannot be selected',
  async (page) => {
    await page.run(async () => {
      const number = (id) => h('b', { style: 'user-select:none' }, id);
      const children = (item) =>
        h('p', { id: `p${item.id}`, style: 'margin:0' }, number(item.id), textOf(item));
      await show(3000, () => box('', textList({ children })));
    });
    await clickEndOf(page, 2, 370);
    await page.run(() => goTo(2500));
    await page.keyDown('Shift');
    // At the same point, a quick second click would be a double click.
    await clickEndOf(page, 2502, 330);
    await page.keyUp('Shift');
    await page.run(() => goTo(1000));
    await page.press('Control+c');
    const pasted = await paste(page);
    // The last row is copied by the browser, and WebKit takes its number too.
    assert.match(pasted.pop(), /^(2502)?line 2502 of the log$/);
    assert.equal(pasted, lines(3, 2502));
  },
);

test.mini(
  'a selection of mounted rows, or a copy that the app has made, is left alone',
  async (page) => {
    await page.run(async () => {
      await show(2000, () => box('', textList({ getText: () => 'from getText' })));
      getSelection().setBaseAndExtent(rowOf(0), 0, rowOf(2), 1);
    });
    await page.press('Control+c');
    assert.equal(await paste(page), lines(0, 3));

    await page.run(() => {
      $('#paste').remove();
      getSelection().selectAllChildren($('#box'));
      document.addEventListener('copy', (event) => {
        event.clipboardData.setData('text/plain', 'from the app');
        event.preventDefault();
      });
    });
    await page.press('Control+c');
    assert.equal(await paste(page), ['from the app']);
  },
);

test.run();
