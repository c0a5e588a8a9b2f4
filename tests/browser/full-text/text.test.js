import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import {
  box,
  change,
  goTo,
  list,
  makeItems,
  mountedRows,
  onDemand,
  rig,
  scrollTo,
  show,
} from '../virtual-list/list.rig.js';
import { completed, findable, isComplete, showText, textList, textOf } from './text.rig.js';

const test = browserSuite('fullText: the hidden text', { preact: true, before: development });

test.kernel(
  'every row can be found once and in order, through scrolls and changes',
  async (page) => {
    await page.run(() => showText(2000));
    for (const step of [
      () => scrollTo(900),
      () => goTo(1500),
      () => goTo(700),
      () => change((items) => [...makeItems(130, -130), ...items]),
      () => change((items) => items.with(1300, { ...items[1300], text: 'edited' })),
      () => change((items) => items.filter(({ id }) => id % 7)),
      () => change((items) => items.toReversed()),
      () => change((items) => items.slice(0, 3)),
    ]) {
      await page.run(step);
      await page.until(() => isComplete());
    }
  },
);

test('items that are made on demand are read again after an edit or an insertion', async (page) => {
  await page.run(() => showText(2000));
  for (const step of [
    () => change(() => onDemand(2000)),
    () =>
      change(({ length, at }) => ({
        length,
        at: (index) => ({ ...at(index), text: index === 900 ? 'edited' : null }),
      })),
    () =>
      change(({ length, at }) => ({
        length: length + 1,
        at: (index) => (index === 1100 ? { id: -1 } : at(index - (index > 1100))),
      })),
  ]) {
    await page.run(step);
    await page.until(() => isComplete());
  }
});

test('text that has the index in it follows a shift', async (page) => {
  await page.run(async () => {
    const numbered = (item, index) => `${index}: ${textOf(item)}`;
    await show(2000, () => box('', textList({ getText: numbered, children: numbered })));
    await completed(numbered);
    await change((items) => items.slice(3));
    await completed(numbered);
  });
  assert.is(await page.run(() => findable()[1000]), '1000: line 1003 of the log');
});

const GROWTHS = {
  'an array': (items) => [...items, ...makeItems(10, 20_000)],
  'a capped array': (items) => [...items.slice(10), ...makeItems(10, 20_000)],
  'items on demand': () => onDemand(20_010),
};

for (const [name, grow] of Object.entries(GROWTHS))
  test(`appending to ${name} reads few rows`, async (page) => {
    const reads = await page.run(async (grow) => {
      await showText(20_000);
      await goTo(20_000);
      await completed();
      rig.reads = 0;
      await change(grow);
      await completed();
      return rig.reads;
    }, grow);
    // One row of each block, and the blocks at the two ends.
    assert.ok(reads <= 80 + 2 * 250, `${reads} rows were read.`);
  });

test('the text is built over many tasks', async (page) => {
  const most = await page.run(async () => {
    // Each row takes a twentieth of a millisecond by the page's clock.
    performance.now = () => rig.reads / 20;
    let inTask = 0;
    let most = 0;
    const getText = (item) => {
      if (!inTask++) queueMicrotask(() => (inTask = 0));
      most = Math.max(most, inTask);
      rig.reads++;
      return textOf(item);
    };
    await showText(5000, () => box('', textList({ getText })));
    return most;
  });
  assert.ok(most < 600, `${most} rows were read at once.`);
});

test('the text takes no room, and the page does not meet it', async (page) => {
  const [plain, full] = await page.run(async () => {
    const read = () => {
      const { scrollHeight, scrollWidth, textContent } = $('#box');
      return [scrollHeight, scrollWidth, textContent.trim(), document.documentElement.scrollHeight];
    };
    await show(2000, () => box('', list({ children: textOf })));
    const plain = read();
    render(null, rig.host);
    await showText(2000, () => box('', textList({ children: textOf })));
    return [plain, read()];
  });
  assert.equal(full, plain);
});

test.onlyIn(
  'chromium',
  'the accessibility tree needs CDP',
  'screen readers meet only the mounted rows',
  async (page) => {
    await page.run(() => showText(2000));
    const { nodes } = await page.cdp.send('Accessibility.getFullAXTree');
    const read = nodes.filter(({ ignored, role }) => !ignored && role.value === 'StaticText');
    assert.equal(
      read.map(({ name }) => name.value).sort(),
      await page.run(() =>
        mountedRows()
          .map((row) => row.textContent)
          .sort(),
      ),
    );
  },
);

test('a browser without until-found gets no hidden text', async (page) => {
  await page.run(async () => {
    delete HTMLElement.prototype.onbeforematch;
    delete Element.prototype.onbeforematch;
    await show(2000, () => box('', textList()));
    await goTo(1000);
    await frames(5);
  });
  assert.equal(await page.run(() => [rig.reads, rig.store.range.value[0], $('[aria-hidden] *')]), [
    0,
    1000,
    null,
  ]);
});

test('rows past the cap are left out, and development says so once', async (page) => {
  await page.run(() => show(0, () => box('', textList({ getText: ({ id }) => id }))));
  await page.run(() => change(() => onDemand(1e9)));
  await page.until(() => findable().includes('249999'));
  assert.not(await page.run(() => findable().includes('250000')));
  await page.run(() => scrollTo(500));
  const messages = await page.takeMessages();
  assert.is(messages.length, 1);
  assert.match(messages[0], 'only the first 250000 of 1000000000 rows');
});

test('a getText that throws is reported, and the next items are read', async (page) => {
  await page.run(async () => {
    const getText = (item) => {
      if (item.id !== 1000) return textOf(item);
      rig.hasThrown = true;
      throw new Error('No text');
    };
    await show(2000, () => box('', textList({ getText })));
  });
  await page.until(() => rig.hasThrown);
  await page.run(() =>
    change((items) => items.filter(({ id }) => id !== 1000)).then(() => completed()),
  );
  assert.match(`${await page.takeErrors()}`, 'No text');
});

test('development names a missing getText, and a missing extra', async (page) => {
  await page.run(() =>
    show(3, () => [textList({ getText: undefined }), list({ getText: textOf })]),
  );
  const messages = `${await page.takeMessages()}`;
  assert.match(messages, '`fullText` needs the option `getText(item, index)`');
  assert.match(messages, '`getText` needs the extra `fullText`');
});

test.run();
