import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../support/root.js';
import { app, readJson, tarball } from '../support/apps.js';
import { installed, node, slow } from '../support/run.js';

const test = suite('package: install');

test(
  'installing brings neither Preact nor its signals to an app that has no use for them',
  async () => {
    const folder = await app('no framework');
    for (const name of ['preact', '@preact/signals'])
      assert.not(existsSync(join(folder, 'node_modules', name)), name);
  },
  slow,
);

test('the oldest peers that are tested are the oldest that package.json allows', () => {
  const { peerDependencies } = readJson(root, 'package.json');
  const oldest = (name) => peerDependencies[name].match(/[\d.]+/)[0];
  const tested = (name) => readJson(installed(name), 'package.json').version;
  assert.equal(
    ['preact-oldest', 'signals-oldest', 'signals-core-oldest'].map(tested),
    ['preact', '@preact/signals', '@preact/signals-core'].map(oldest),
  );
});

test('the lockfile ties nobody to one registry', () => {
  const { packages } = readJson(root, 'package-lock.json');
  assert.equal(
    Object.keys(packages).filter((name) => packages[name].resolved),
    [],
  );
});

test(
  'publint has nothing to say',
  async () => {
    const { publint } = await import('publint');
    const { buffer } = new Uint8Array(readFileSync(await tarball()));
    const { messages } = await publint({ pack: { tarball: buffer }, level: 'warning' });
    assert.equal(messages, []);
  },
  slow,
);

test(
  'are-the-types-wrong finds no problem in any resolution mode',
  async () => {
    const attw = installed('@arethetypeswrong/cli/dist/index.js');
    // The embeds are classic scripts: there is nothing to import from them.
    const embeds = Object.keys(readJson(root, 'package.json').exports).filter((path) =>
      path.startsWith('./embed'),
    );
    const options = ['--no-definitely-typed', '--exclude-entrypoints', ...embeds];
    assert.match(await node(root, attw, await tarball(), ...options), 'No problems found');
  },
  slow,
);

test.run();
