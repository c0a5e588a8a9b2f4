// Apart from the other package tests, as npm takes long to install and build a clone.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../support/root.js';
import { app, installFromGit } from './support/apps.js';
import { slow } from './support/run.js';

const test = suite('package: from git');
const options = { ...slow, ci: 'The install from git' };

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
  options,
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
  options,
);

test(
  'a git URL installs the same files as the tarball',
  async () => {
    const fromGit = filesIn(await installFromGit());
    const fromTarball = filesIn(await app('no framework'));
    assert.equal(Object.keys(fromGit), Object.keys(fromTarball));
    assert.equal(
      Object.keys(fromGit).filter((path) => fromGit[path] !== fromTarball[path]),
      [],
    );
  },
  options,
);

test.run();
