// Rewrites the sizes that the docs quote. The limits are left alone: raising one is a decision.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureExtras, measureSizes, root } from './measure.js';
import { measurePeers } from './peers.js';
import { PAGES, withSizes } from './quotes.js';

const sizes = [...measureSizes(), ...measureExtras(), ...measurePeers()];
console.table(sizes);
for (const page of PAGES) {
  const path = join(root, page);
  writeFileSync(path, withSizes(readFileSync(path, 'utf8'), sizes));
}
