import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../support/root.js';
import { slow } from './support/run.js';
import { checkSamples, samplesOf } from './support/samples.js';

const test = suite('code samples');

test(
  'every ts and tsx block in the README and the docs compiles',
  async () => {
    const names = [
      ...readdirSync(root),
      ...readdirSync(join(root, 'docs')).map((n) => `docs/${n}`),
    ];
    const pages = names
      .filter((name) => /^(README|docs\/.*)\.md$/.test(name))
      .map((name) => [name, readFileSync(join(root, name), 'utf8')]);
    assert.ok(pages.some(([, markdown]) => samplesOf(markdown).length));
    const errors = await checkSamples(Object.fromEntries(pages));
    if (errors.length) throw new Error(`\n${errors.join('\n')}`);
  },
  slow,
);

test(
  'a broken sample is reported with its page and line',
  async () => {
    const markdown = [
      '```sh',
      'not TypeScript',
      '```',
      '```ts',
      "import { createInView } from 'scrollet/core';",
      "import('./own-file.js');",
      "createInView({ once: 'yes' });",
      '```',
      '- In a list, and with nothing kept from the sample before:',
      '  ```tsx',
      '  <div ref={createInView().ref} />;',
      "  import('scrollet/missing');",
      '  ```',
    ].join('\n');
    const errors = await checkSamples({ 'page.md': markdown });
    assert.equal(
      errors.map((error) => error.split(': ')[0]),
      ['page.md:7', 'page.md:11', 'page.md:12'],
    );
  },
  slow,
);

test.run();
