import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { measureSizes, root } from '../../scripts/sizes/measure.js';
import { PAGES, quotesIn } from '../../scripts/sizes/quotes.js';

const test = suite('sizes');
const sizes = measureSizes();
const quotesOf = (page) => quotesIn(readFileSync(join(root, page), 'utf8'));
const names = (list) => list.map(({ name }) => name).sort();

for (const page of PAGES) {
  test(`${page} quotes the sizes of this build`, () => {
    const quotes = quotesOf(page);
    assert.ok(quotes.length);
    const stale = quotes.filter(({ name, size }) => {
      const measured = sizes.find((one) => one.name === name)?.size;
      // Another version of Node's Brotli may differ by a few bytes.
      return !(Math.abs(size - measured) <= 3);
    });
    assert.equal(stale, [], 'Run `npm run size:docs`.');
  });
}

test('docs/size.md lists every size', () => {
  assert.equal(names(quotesOf('docs/size.md')), names(sizes));
});

test('every limit is just above its size', () => {
  assert.equal(names(sizes.filter(({ size, sizeLimit }) => sizeLimit > size + 60)), []);
});

test.run();
