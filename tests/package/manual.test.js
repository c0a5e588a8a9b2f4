import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../support/root.js';

const test = suite('the manual');

const MOST_WORDS = 24_000;

const read = (path) => readFileSync(join(root, path), 'utf8');
const docs = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];
const proseOf = (page) => read(page).replace(/^```.*?^```/gms, '');

/** As GitHub makes them. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The links within the repository, as `{ path, anchor }`. */
const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^#)]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
    path: file ? posix.join(posix.dirname(page), file) : page,
    anchor,
  }));

test(`has at most ${MOST_WORDS} words, as wc counts them`, () => {
  const words = pages.map(read).join('\n').match(/\S+/g).length;
  assert.ok(words <= MOST_WORDS, `It has ${words}.`);
});

test('has no link to a file or a heading that is not there', () => {
  const isBroken = ({ path, anchor }) =>
    !existsSync(join(root, path)) || (anchor && !anchorsOf(path).includes(anchor));
  const broken = pages.flatMap((page) =>
    linksOf(page)
      .filter(isBroken)
      .map(({ path, anchor }) => `${page}: ${path}#${anchor}`),
  );
  assert.equal(broken, []);
});

test('reaches every page from the README or from CONTRIBUTING', () => {
  const linked = ['README.md', 'CONTRIBUTING.md'].flatMap(linksOf).map(({ path }) => path);
  assert.equal(
    pages.filter((page) => !linked.includes(page)),
    ['README.md'],
  );
});

test('names every export', () => {
  const words = new Set(pages.flatMap((page) => read(page).match(/\w+/g)));
  // The presets are given by family, as `fadeIn` with its endings.
  const families = Object.values(JSON.parse(read('tests/package/exports.json')))
    .flat()
    .map((name) => name.replace(/(?<=In|Out)(Up|Down|Left|Right|Big)+$/, ''));
  assert.equal(
    families.filter((name) => !words.has(name)),
    [],
  );
});

test.run();
