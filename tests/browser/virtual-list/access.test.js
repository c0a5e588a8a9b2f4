import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import * as assert from 'uvu/assert';
import { VirtualList } from '../../../dist/index.js';
import { browserSuite } from '../../support/browser.js';
import { development } from '../../support/snippets.js';
import {
  BOX,
  box,
  change,
  faultsWhileScrolling,
  gap,
  goTo,
  isBlank,
  list,
  makeItems,
  mountedRows,
  rig,
  rowOf,
  scroller,
  scrollTo,
  show,
  topOf,
  visibleIds,
} from './list.rig.js';

const test = browserSuite('virtual list access', { preact: true });

const showInputs = (page) =>
  page.run(async () => {
    rig.content = (id) => h('input', { id: `input${id}` });
    await show(10_000);
    await goTo(100);
  });
const focused = (page) => page.run(() => document.activeElement.id);

test.kernel('the focused row stays mounted and takes typing from far away', async (page) => {
  await showInputs(page);
  await page.click('#input101');
  const away = await page.run(async () => {
    const faults = await faultsWhileScrolling(250, 20);
    await change((items) => [...makeItems(5, -5), ...items]);
    return [faults, document.activeElement.id, topOf(101) < -4500];
  });
  assert.equal(away, [[], 'input101', true]);
  await page.type('far');
  assert.is(await page.run(() => $('#input101').value), 'far');
  await page.until(() => !isBlank());
});

test.kernel(
  'Tab visits the rows in order, both ways, also from a row that was scrolled away',
  async (page) => {
    await showInputs(page);
    await page.click('#input101');
    for (const [key, step, from] of [
      ['Tab', 1, 101],
      ['Shift+Tab', -1, 116],
    ]) {
      await page.run(() => scrollTo(300_000));
      for (let count = 1; count <= 15; count++) {
        await page.press(key);
        assert.is(await focused(page), `input${from + step * count}`);
      }
      await page.until((id) => visibleIds().includes(id) && !isBlank(), from + step * 15);
    }
  },
);

test('a selection survives scrolling, and keeps up to 2,000 rows', async (page) => {
  await page.run(async () => {
    rig.content = (id) => `Row ${id}.`;
    await show(makeItems(10_000, 0, 50));
    await goTo(100);
  });
  await page.drag({ x: 1, y: 8 }, { x: 200, y: 108 });
  const seen = await page.run(async () => {
    const selected = () => `${getSelection()}`.match(/\d+/g).map(Number);
    const extendTo = async (id) => {
      await goTo(id);
      await painted(() => getSelection().extend(rowOf(id).firstChild.firstChild, 8));
      await frames(2);
      return selected();
    };
    await scrollTo(200_000);
    const kept = selected();
    const extended = (await extendTo(499)).length;
    const capped = await extendTo(5000);
    return [kept, extended, capped.includes(2099), capped.includes(2100)];
  });
  assert.equal(seen, [[100, 101, 102], 400, true, false]);
});

test.kernel(
  'rows tell their position and the total, and other props reach the element',
  async (page) => {
    const seen = await page.run(async () => {
      await show(5000, () => box('', list({ as: 'ul', rowAs: 'li', 'aria-label': 'Things' })));
      await goTo(700);
      await change((items) => [...makeItems(3, -3), ...items]);
      const row = rowOf(700);
      const { parentNode } = row;
      return [
        [
          row.tagName,
          ...['role', 'aria-posinset', 'aria-setsize'].map((name) => row.getAttribute(name)),
        ],
        parentNode
          .getAttributeNames()
          .filter((name) => name !== 'style')
          .sort(),
        parentNode.firstChild.getAttribute('aria-hidden'),
      ];
    });
    assert.equal(seen, [
      ['LI', 'listitem', '704', '5003'],
      ['aria-label', 'data-virtual', 'role'],
      'true',
    ]);
  },
);

test.kernel('rows from the server survive hydration', async (page) => {
  const items = Array.from({ length: 1000 }, (_, id) => id);
  const markup = renderToString(
    h(VirtualList, { items, initialCount: 8 }, (id) => h('p', null, id)),
  );
  await page.open({
    body: `<div id="box" style="height:300px;overflow:auto">${markup}</div>`,
  });
  const seen = await page.run(async (items) => {
    rig.host = document.body;
    const served = mountedRows();
    const view = h(scrollet.VirtualList, { items, initialCount: 8 }, (id) => h('p', null, id));
    await painted(() => preact.hydrate(view, $('#box')));
    return [
      served.length,
      served.every((row, at) => row === mountedRows()[at]),
      isBlank(),
      gap() > 40_000,
    ];
  }, items);
  assert.equal(seen, [8, true, false, true]);
});

test.kernel('bad input gets a message, and the list still shows', async (page) => {
  await page.open({ before: development });
  const cases = [
    [() => show([...makeItems(500), { id: 77, height: 50 }]), /key "77"/],
    [() => show(500, () => box('', list({ estimate: 0 }))), /`estimate`.*"0"/],
    [() => show(500, () => box('', list({ estimate: 'tall' }))), /`estimate`.*"tall"/],
    [
      () => show(500, () => box('', list({ getKey: (item) => item.name }))),
      /`getKey`.*"undefined"/,
    ],
    [() => show(500).then(() => goTo('seven')), /scrollToIndex.*"seven"/],
  ];
  for (const [act, message] of cases) {
    await page.run(act);
    const messages = await page.takeMessages();
    assert.is(messages.length, 1);
    assert.match(messages[0], message);
    assert.ok(await page.run(() => mountedRows().length > 3 && !isBlank()));
    await page.run(() => render(null, rig.host));
  }
});

test('Shift and a click select from a line that was clicked far away', async (page) => {
  await page.run(async () => {
    rig.content = (id) => `Row ${id}.`;
    await show(makeItems(10_000, 0, 50));
    await goTo(100);
  });
  await page.click({ x: 1, y: 8 });
  await page.run(() => scrollTo(scroller().scrollTop + 2000));
  await page.keyDown('Shift');
  await page.click({ x: 200, y: 8 });
  await page.keyUp('Shift');
  await page.frames(2);
  const ids = await page.run(() => `${getSelection()}`.match(/\d+/g).map(Number));
  assert.equal([ids[0], ids.length], [100, 41]);
});

test('a selection too long to keep names the extra that copies it', async (page) => {
  await page.open({ before: development });
  await page.run(async () => {
    await show(makeItems(2500, 0, 20));
    getSelection().selectAllChildren(scroller());
    await frames(3);
  });
  const messages = await page.takeMessages();
  assert.is(messages.length, 1);
  assert.match(messages[0], /2000 of its 2500.*`fullText`/);
});

test.kernel(
  'in a log, new rows are announced, and those that mount by scrolling are not',
  async (page) => {
    const seen = await page.run(async () => {
      const loud = () =>
        visibleIds().filter((id) => rowOf(id).closest('[aria-live],[role=log]').ariaLive !== 'off');
      await show(makeItems(1000, 0, 100), () =>
        h(scrollet.Follow, { id: 'box', style: BOX }, list()),
      );
      const seen = [loud()];
      await change((items) => [...items, ...makeItems(1, 1000, 100)]);
      seen.push(loud());
      await change((items) => [...items, ...makeItems(50, 1001, 100)]);
      seen.push(loud());
      await scrollTo(30_000);
      seen.push(loud());
      render(null, rig.host);
      await show(1000);
      await goTo(500);
      return [...seen, !!$('[aria-live]')];
    });
    assert.equal(seen, [[], [1000], [1048, 1049, 1050], [], false]);
  },
);

test.kernel("a feed's rows are articles, and a total can be unknown", async (page) => {
  const seen = await page.run(async () => {
    const total = signals.signal();
    await show(100, () =>
      box('', list({ role: 'feed', extras: [extras.partialList], total: total.value })),
    );
    const labels = () => ['role', 'aria-setsize'].map((name) => rowOf(0).getAttribute(name));
    const unknown = labels();
    await painted(() => {
      total.value = 740;
    });
    return [unknown, labels()];
  });
  assert.equal(seen, [
    ['article', '-1'],
    ['article', '740'],
  ]);
});

test.run();
