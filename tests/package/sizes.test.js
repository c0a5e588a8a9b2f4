import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { bytesAdded, measureExtras, measureSizes, root } from '../../scripts/sizes/measure.js';
import { isPeer } from '../../scripts/sizes/peers.js';
import { PAGES, quotesIn, withSizes } from '../../scripts/sizes/quotes.js';

const test = suite('sizes');
const quotesOf = (page) =>
  quotesIn(readFileSync(join(root, page), 'utf8')).filter(({ name }) => !isPeer(name));
const names = (list) => list.map(({ name }) => name).sort();

let sizes;
let extras;

// About a hundred bundles at Brotli's best take more than a test's minute on cores shared with browsers.
test.before(
  () => {
    sizes = measureSizes();
    extras = measureExtras();
  },
  { timeout: 600_000 },
);

test('size-limit finds every size within its limit', () => {
  const limited = sizes.filter((size) => 'sizeLimit' in size);
  const configured = JSON.parse(readFileSync(join(root, '.size-limit.json'), 'utf8'));
  assert.equal(names(limited), names(configured));
  assert.equal(
    limited.filter(({ passed }) => !passed),
    [],
  );
});

test('every limit is just above its size', () => {
  assert.equal(names(sizes.filter(({ size, sizeLimit }) => sizeLimit > size + 100)), []);
});

for (const [extra, most] of Object.entries({ places: 2150, turnAtTop: 1500 })) {
  test(`${extra} adds at most ${most} bytes to the full useFollow`, () => {
    const added = bytesAdded(extra, 'useFollow', 'index');
    assert.ok(added > 0 && added <= most, `It adds ${added}.`);
  });
}

for (const page of PAGES) {
  test(`${page} quotes the sizes of this build`, () => {
    const quotes = quotesOf(page);
    assert.ok(quotes.length);
    const stale = quotes.filter(({ name, size }) => {
      const measured = [...sizes, ...extras].find((one) => one.name === name)?.size;
      // Another version of Node's Brotli may differ by a few bytes.
      return !(Math.abs(size - measured) <= 3);
    });
    assert.equal(stale, [], 'Run `npm run size:docs`.');
  });
}

test('docs/size.md lists every size', () => {
  assert.equal(names(quotesOf('docs/size.md')), names(sizes));
});

test('docs/extras.md lists every extra', async () => {
  const exported = Object.keys(await import('scrollet/extras'));
  assert.equal([...new Set(names(quotesOf('docs/extras.md')))], exported.sort());
});

test("rewriting a table fills in Scrollet's columns and no others", () => {
  const table = (mini, full) =>
    [
      '| Import      |  Mini |  Full | Its bytes |',
      '| ----------- | ----: | ----: | --------: |',
      `| [\`useX\`](x) | ${mini} | ${full} |     1,353 |`,
      '| `Unknown`   |       |     7 |           |',
    ].join('\n');
  const measured = [
    { name: 'mini useX', size: 950 },
    { name: 'useX', size: 1790 },
  ];
  assert.is(withSizes(table('     ', '    1'), measured), table('  950', '1,790'));
});

test('rewriting a table fills in what is added to an app, and the other library', () => {
  const table = (...sizes) =>
    [
      '| Screen | Without signals | With signals | Other | Its bytes |',
      '| ------ | --------------: | -----------: | ----- | --------: |',
      `| **A log** | ${sizes[0]} | ${sizes[1]} | \`theirs\` | ${sizes[2]} |`,
    ].join('\n');
  const measured = [
    { name: 'A log without signals', size: 7 },
    { name: 'A log with signals', size: 5 },
    { name: 'theirs', size: 3 },
  ];
  assert.is(withSizes(table(0, 0, 0), measured), table(7, 5, 3));
});

test.run();
