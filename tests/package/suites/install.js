import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../support/root.js';
import { app, installFromGit, readJson, tarball } from '../support/apps.js';
import { installed, node, slow } from '../support/run.js';

const test = suite('package: install');

/** The files of the Scrollet that an app has installed, as `{ path: text }`. */
function filesIn(folder) {
  const scrollet = join(folder, 'node_modules/scrollet');
  return Object.fromEntries(
    readdirSync(scrollet, { recursive: true })
      .filter((path) => statSync(join(scrollet, path)).isFile())
      .map((path) => [path, readFileSync(join(scrollet, path), 'utf8')]),
  );
}

const leaves = (value) =>
  typeof value === 'string' ? [value] : Object.values(value).flatMap(leaves);

test(
  'the tarball of a fresh clone holds every file that package.json names, and no sources',
  async () => {
    const files = filesIn(await installFromGit());
    const { exports, typesVersions, main, module, types } = JSON.parse(files['package.json']);
    const named = leaves([exports, typesVersions, main, module, types]);
    assert.equal(
      named.filter((path) => !files[join(path)]),
      [],
    );
    assert.equal(
      Object.keys(files).filter((path) => !/^(dist\/|README\.md$)/.test(path)),
      ['LICENSE', 'package.json'],
    );
  },
  slow,
);

test(
  'the tarball of a fresh clone holds the very scripts that the other suites test',
  async () => {
    const files = filesIn(await installFromGit());
    const scripts = Object.keys(files).filter((path) => /\.c?js$/.test(path));
    assert.ok(scripts.includes('dist/embed.js'));
    assert.equal(
      scripts.filter((path) => files[path] !== readFileSync(join(root, path), 'utf8')),
      [],
      'These differ from a fresh build. Run `npm run build`.',
    );
  },
  slow,
);

test(
  'a git URL installs the same files as the tarball',
  async () => {
    const fromGit = filesIn(await installFromGit());
    const fromTarball = filesIn(await app('Preact 11'));
    assert.equal(Object.keys(fromGit), Object.keys(fromTarball));
    assert.equal(
      Object.keys(fromGit).filter((path) => fromGit[path] !== fromTarball[path]),
      [],
    );
  },
  slow,
);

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
