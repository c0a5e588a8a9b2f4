// What a virtual list works out without a page, against plain arrays that are searched in full.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { limitHeight } from '../../dist/extras.js';
import { createHeaderFinder } from '../../dist/stores/virtual/extras/sticky-headers/groups.js';
import { createFinder } from '../../dist/stores/virtual/model/finder.js';
import { itemsOf } from '../../dist/stores/virtual/model/items.js';
import {
  countUp,
  emptyLayout,
  rowsAt,
  withItems,
  withRows,
} from '../../dist/stores/virtual/model/layout.js';
import {
  indexAt,
  MOST_REMEMBERED,
  remember,
  sizeBetween,
} from '../../dist/stores/virtual/model/sizes.js';
import { checkProperty, propertyTimeout } from '../support/property.js';

const ESTIMATE = 50;
const sizeOf = (id) => 10 + ((Math.abs(id) * 37) % 91);
const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);

let asked = 0;
const wrap = (ids) =>
  itemsOf(ids, (id) => {
    asked++;
    return id;
  });

/** A list of these ids, scrolled to an index, with the rows there measured. */
function readingAt(ids, index, layout = withItems(emptyLayout(wrap([]), ESTIMATE), wrap(ids), 20)) {
  const rows = rowsAt(layout.items, countUp(index, index + 30));
  for (const row of rows) remember(layout.sizes, row, sizeOf(row.item));
  // No spacer can take up so much, so each has its due size.
  return withRows(layout, rows, index, { before: -1e9, after: -1e9 });
}

const share = fc.integer({ min: 0, max: 100 }).map((step) => step / 100);
const count = fc.constantFrom(1, 2, 7, 40, 300);
const edit = fc.record({
  kind: fc.constantFrom(
    'insert',
    'remove',
    'append',
    'prepend',
    'slide',
    'move',
    'reverse',
    'filter',
  ),
  at: share,
  to: share,
  count,
});

let nextId = 1e6;
function apply(ids, { kind, at, to, count }) {
  const fresh = () => Array.from({ length: count }, () => nextId++);
  const index = Math.floor(at * ids.length);
  return {
    insert: () => ids.toSpliced(index, 0, ...fresh()),
    remove: () => ids.toSpliced(index, count),
    append: () => [...ids, ...fresh()],
    prepend: () => [...fresh(), ...ids],
    slide: () => [...ids, ...fresh()].slice(count),
    move: () =>
      ids.toSpliced(index, 1).toSpliced(to * ids.length, 0, ...ids.slice(index, index + 1)),
    reverse: () => ids.toReversed(),
    filter: () => ids.filter((id) => id % (count + 1)),
  }[kind]();
}

const property = (name, arbitrary, holds) =>
  test(
    name,
    () => checkProperty(fc.tuple(...arbitrary), async (given) => void holds(...given), 200),
    propertyTimeout,
  );

const length = fc.constantFrom(0, 1, 5, 60, 3000);

property(
  'through any edits, the parts stand for every item once, and a kept row keeps its key',
  [length, share, fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { maxLength: 5 })],
  (length, at, updates) => {
    let ids = countUp(0, length);
    let layout = readingAt(ids, Math.floor(at * Math.max(length - 1, 0)));
    for (const edits of updates) {
      const kept = layout.rows[layout.rows.length >> 1];
      if (kept) kept.isKept = true;
      ids = edits.reduce(apply, ids);
      const before = JSON.stringify(layout.parts);
      const old = layout;
      layout = withItems(old, wrap(ids), 20);
      assert.is(JSON.stringify(old.parts), before, 'the old layout is as it was');

      let next = 0;
      for (const part of layout.parts) {
        assert.is(part.index, next);
        if (part.skips) assert.ok(part.size >= 0 && Number.isFinite(part.size));
        else assert.equal([part.key, part.item], [`${ids[next]}`, ids[next]]);
        next += part.skips ?? 1;
      }
      assert.is(next, ids.length);
      if (kept)
        assert.is(
          layout.rows.some(({ key }) => key === kept.key),
          ids.includes(kept.item),
        );
    }
  },
);

property(
  'what comes or goes at the ends costs under 1,000 keys, is counted, and moves no measured size',
  [share, share, fc.constantFrom('append', 'prepend', 'slide'), fc.constantFrom(1, 2, 7, 40)],
  (earlier, at, kind, count) => {
    const old = countUp(0, 20_000);
    const first = readingAt(old, Math.floor(earlier * 19_990));
    const reading = readingAt(old, Math.floor(at * 19_990), first);
    const ids = apply(old, { kind, count });
    asked = 0;
    const { change, sizes } = withItems(reading, wrap(ids), 20);
    assert.ok(asked <= 1000, `${asked} keys`);
    assert.equal(
      change.growth,
      { append: [0, count], prepend: [count, 0], slide: [-count, count] }[kind],
    );
    const expected = ids.map((id) => (sizes.measured.has(`${id}`) ? sizeOf(id) : ESTIMATE));
    for (const to of [100, 9000, ids.length])
      assert.is(sizeBetween(sizes, 0, to), total(expected.slice(0, to)));
  },
);

property(
  'what comes between the ends is no growth',
  [share, share, count],
  (reading, at, count) => {
    const old = countUp(0, 3000);
    const ids = apply(old, { kind: 'insert', at: 0.01 + at * 0.98, count });
    const { change } = withItems(readingAt(old, Math.floor(reading * 2990)), wrap(ids), 20);
    assert.equal(change.growth, [0, 0]);
  },
);

property('a distance leads to the row that lies there', [share, share], (at, depth) => {
  const { sizes } = readingAt(countUp(0, 200), Math.floor(at * 170));
  const distance = depth * (sizeBetween(sizes, 20, 190) - 1);
  const index = indexAt(sizes, 20, 190, distance);
  assert.ok(
    sizeBetween(sizes, 20, index) <= distance && distance < sizeBetween(sizes, 20, index + 1),
  );
});

property(
  'a scaled spacer leads from its first row to its last, in order, and truly near its edges',
  [
    fc.constantFrom(80, 9000, 3e4, 5e6, 5e10),
    fc.constantFrom(1, 3, 1e4),
    fc.constantFrom(0.5, 1, 1.5),
    share,
    share,
  ],
  (natural, times, slack, a, b) => {
    const seam = {};
    limitHeight.extend(seam);
    const due = seam.squeeze(natural, natural * times);
    const spacer = { natural, size: due * slack };
    const depth = (share) => seam.unsqueeze(spacer, share * spacer.size);
    assert.ok(due <= 2e6 && due <= natural);
    assert.equal([depth(0), depth(1)], [0, natural]);
    assert.ok(depth(Math.min(a, b)) <= depth(Math.max(a, b)));
    if (natural > 2e4) assert.is(seam.unsqueeze(spacer, 1200), 1200);
  },
);

property(
  'a key is found if it is there, also one that was missing before',
  [
    fc.array(
      edit.filter(({ kind }) => kind !== 'filter'),
      { maxLength: 5 },
    ),
  ],
  (edits) => {
    const find = createFinder();
    let ids = countUp(0, 2000);
    let layout = readingAt(ids, 900);
    const keys = [3, 1500, nextId, nextId + 30, nextId + 310];
    for (const each of edits) {
      for (const key of keys) assert.is(find(layout, `${key}`) ?? -1, ids.indexOf(key));
      ids = apply(ids, each);
      layout = withItems(layout, wrap(ids), 20);
    }
  },
);

property(
  "an item's header is the last before it, through scrolling and changes at the ends",
  [
    fc.constantFrom(7, 900, 1e9),
    fc.array(fc.tuple(share, fc.constantFrom('append', 'prepend', 'slide', 'reverse'), count)),
  ],
  (size, steps) => {
    const heads = (id) => id % size === 3;
    const finder = createHeaderFinder(({ source }, index) => heads(source[index]));
    let ids = countUp(0, 2000);
    let layout = readingAt(ids, 900);
    for (const [at, kind, count] of steps) {
      const index = Math.floor(at * (ids.length - 1));
      assert.is(finder.find(layout.items, index), ids.slice(0, index + 1).findLastIndex(heads));
      ids = apply(ids, { kind, count });
      layout = withItems(layout, wrap(ids), 20);
      finder.follow(layout.change);
    }
  },
);

test('waiting for a key costs a search once, and not again with each append', () => {
  const find = createFinder();
  const ids = countUp(0, 50_000);
  const layout = readingAt(ids, 900);
  find(layout, 'later');
  const next = withItems(layout, wrap([...ids, 50_000]), 20);
  asked = 0;
  assert.is(find(next, 'later'), undefined);
  assert.ok(asked < 200, `${asked} keys`);
});

test('a log that has seen many keys remembers a bounded number of sizes', () => {
  const { sizes } = readingAt([], 0);
  for (let index = 0; index < 20_000; index++) remember(sizes, { key: `${index}`, index }, 20);
  assert.equal([sizes.measured.size, sizes.measured.has('19999')], [MOST_REMEMBERED, true]);
});

test.run();
