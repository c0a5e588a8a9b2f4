import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import {
  box,
  change,
  faultsWhileScrolling,
  goTo,
  heightOf,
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
import { near } from './near.js';

const test = browserSuite('virtual list extras');

for (const collapse of ['collapse', 'separate']) {
  test.kernel(`a table body under a sticky head, with borders that ${collapse}`, async (page) => {
    const seen = await page.run(async (collapse) => {
      const children = ({ id, height }) => [
        h('td', { style: `height:${height}px;border:1px solid` }, id),
        h('td', null, 'Cell'),
      ];
      const head = h(
        'tr',
        { style: 'height:40px' },
        h('th', null, 'Number'),
        h('th', null, 'Text'),
      );
      await show(100_000, () =>
        box(
          'scroll-padding-top:40px',
          h(
            'table',
            { style: `width:100%;table-layout:fixed;border-collapse:${collapse}` },
            h('thead', { style: 'position:sticky;top:0;background:white' }, head),
            list({
              as: 'tbody',
              rowAs: 'tr',
              extras: [extras.tableRows],
              role: 'rowgroup',
              children,
            }),
          ),
        ),
      );
      await goTo(31_234);
      const top = topOf(31_234);
      const labels = ['role', 'aria-posinset', 'aria-rowindex'].map((name) =>
        rowOf(31_234).getAttribute(name),
      );
      const faults = [
        ...(await faultsWhileScrolling(-120, 10)),
        ...(await faultsWhileScrolling(180, 14)),
      ];
      await scrollTo(1e9);
      return { top, labels, faults, last: visibleIds().at(-1) };
    }, collapse);
    near(seen.top, 40);
    assert.equal([seen.labels, seen.faults, seen.last], [[null, null, '31236'], [], 99_999]);
  });
}

for (const direction of ['ltr', 'rtl']) {
  test.kernel(`sideways, ${direction}, with sticky headers named first`, async (page) => {
    const seen = await page.run(async (direction) => {
      const flow = direction === 'rtl' ? -1 : 1;
      const props = {
        extras: [extras.stickyHeaders, extras.sideways],
        isHeader: ({ id }) => id % 1000 === 0,
        style: 'display:flex;width:max-content',
        children: ({ height }) => h('div', { style: `width:${height}px;height:50px` }),
      };
      await show(100_000, () => box(`direction:${direction}`, list(props)));
      const side = flow > 0 ? 'left' : 'right';
      const startOf = (id) =>
        (rowOf(id)?.getBoundingClientRect()[side] - scroller().getBoundingClientRect()[side]) *
        flow;
      await goTo(31_234);
      const clear = heightOf(31_000);
      const seen = { landed: startOf(31_234) - clear, header: startOf(31_000) };
      await change((items) => [...makeItems(10, -10), ...items]);
      seen.prepended = startOf(31_234) - clear;
      for (let step = 1; step <= 12; step++) {
        const [id] = rig.store.range.value;
        const before = startOf(id - 10);
        scroller().scrollBy(-100 * flow, 0);
        await painted();
        seen[`step ${step}`] = startOf(id - 10) - before - 100;
      }
      scroller().scrollLeft = 1e9 * flow;
      await painted();
      seen.last = startOf(99_999) + heightOf(99_999) - scroller().clientWidth;
      seen.excess = Math.max(mountedRows().length - 79, 0);
      return seen;
    }, direction);
    for (const [name, value] of Object.entries(seen)) near(value, 0, name);
  });
}

test.kernel("the current group's header stays mounted and stuck", async (page) => {
  const seen = await page.run(async () => {
    const props = { extras: [extras.stickyHeaders], isHeader: ({ id }) => id % 100 === 0 };
    await show(makeItems(100_000, 0, 70), () => box('', list(props)));
    await goTo(31_290);
    const seen = { far: topOf(31_200), row: topOf(31_290) - 70 };
    for (const [step, count] of [
      [140, 10],
      [-140, 16],
    ]) {
      for (let at = 0; at < count; at++) {
        const id = rig.store.range.value[0] + 1;
        const before = topOf(id);
        scroller().scrollBy(0, step);
        await painted();
        seen[`${step} ${at} row`] = id % 100 && topOf(id) - before + step;
        seen[`${step} ${at} header`] = topOf(Math.floor(rig.store.range.value[0] / 100) * 100);
      }
    }
    await goTo(31_200);
    seen.toHeader = topOf(31_201) - 70;
    seen.leaked =
      $('[data-virtual]')
        .getAttributeNames()
        .filter((name) => /header|extras/i.test(name)).length * 9;
    return seen;
  });
  for (const [name, value] of Object.entries(seen)) near(value, 0, name);
});

test.run();
