// Packs Scrollet once, and installs the tarball in folders outside the checkout.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from '../../support/root.js';
import { installed, run, slow, temporaryFolder } from './run.js';

const same = (...names) => Object.fromEntries(names.map((name) => [name, name]));
const forPreact = same('@preact/signals', '@preact/signals-core', 'preact-render-to-string');

/** What each app has besides Scrollet: a package's name, and its name in the checkout. */
const peersOf = {
  'Preact 11': { ...forPreact, preact: 'preact' },
  'Preact 10': { ...forPreact, preact: 'preact10' },
  'the oldest peers': {
    ...forPreact,
    preact: 'preact-oldest',
    '@preact/signals': 'signals-oldest',
    '@preact/signals-core': 'signals-core-oldest',
  },
  'no framework': same('@preact/signals-core'),
  React: same(
    '@preact/signals-core',
    ...['react', 'react-dom', 'scheduler', '@types/react', '@types/react-dom', 'csstype'],
  ),
};

export const preactApps = ['Preact 11', 'Preact 10', 'the oldest peers'];

/** The options of a test that uses this app. */
export const optionsFor = (name) =>
  preactApps.indexOf(name) > 0 ? { ...slow, ci: 'Repeats on Preact 10' } : slow;

const workspace = temporaryFolder();

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Runs `make` once for each list of arguments. */
export function memoize(make) {
  const results = new Map();
  return (...args) => {
    if (!results.has(`${args}`)) results.set(`${args}`, make(...args));
    return results.get(`${args}`);
  };
}

const npm = (cwd, ...args) => run(cwd, 'npm', ...args, '--no-audit', '--no-fund');

/** Copies the working tree without what is installed or built. */
function copySources(name) {
  const folder = join(workspace, name);
  const isOutput = /(^|\/)(node_modules|dist|\.git)$|^(build|tests\/output)$|\.tgz$/;
  cpSync(root, folder, { recursive: true, filter: (path) => !isOutput.test(relative(root, path)) });
  return folder;
}

async function clone() {
  const folder = copySources('clone');
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run(folder, 'git', ...settings.flatMap((line) => ['-c', line]), ...args);
  await git('init');
  await git('add', '.');
  await git('commit', '--no-verify', '--message', 'The working tree');
  return folder;
}

/** The checkout's own build, packed. Installing from git proves that a fresh clone gives the same. */
export const tarball = memoize(async () => {
  const folder = copySources('packed');
  cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true });
  // Some versions of npm run `prepare` although told to ignore scripts.
  writeFileSync(join(folder, 'scripts/build.js'), '');
  await npm(folder, 'pack', '--ignore-scripts');
  const file = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  return join(folder, file);
});

/** The peers are copied in, which spares a download. npm still holds them to the stated ranges. */
function createApp(name, peers) {
  const folder = join(workspace, name.replaceAll(' ', '-'));
  const dependencies = {};
  mkdirSync(folder);
  for (const [peer, source] of Object.entries(peers)) {
    // Without a nested node_modules, so that there is one copy of each.
    const filter = (path) => relative(installed(source), path) !== 'node_modules';
    cpSync(installed(source), join(folder, 'node_modules', peer), { recursive: true, filter });
    dependencies[peer] = readJson(installed(source), 'package.json').version;
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', dependencies }));
  return folder;
}

/** The folder of an app that has installed the tarball, and holds the fixtures. */
export const app = memoize(async (name) => {
  const folder = createApp(name, peersOf[name]);
  await npm(folder, 'install', '--prefer-offline', await tarball());
  cpSync(join(root, 'tests/package/fixtures'), folder, { recursive: true });
  return folder;
});

/** The same, with one of the examples as its source. */
export const example = memoize(async (source, name) => {
  const folder = await app(name);
  const filter = (path) => !/(node_modules|dist|package\.json|\.npmrc)$/.test(path);
  cpSync(join(root, 'examples', source), folder, { recursive: true, filter });
  return folder;
});

/** npm installs the clone's lockfile, builds it, packs it and installs that. */
export const installFromGit = memoize(async () => {
  const folder = createApp('from git', peersOf['Preact 11']);
  const url = `git+file://${await clone()}`;
  await npm(folder, 'install', '--prefer-offline', '--ignore-scripts=false', url);
  return folder;
});
