import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../support/root.js';
import { app, memoize, optionsFor, preactApps, readJson } from '../support/apps.js';
import { installed, node, slow, tsc } from '../support/run.js';

const test = suite('package: types');

const compile = memoize(async (name) =>
  tsc(await app(name), '--project', 'types', '--extendedDiagnostics'),
);

for (const name of preactApps) {
  test(
    `right props and programs written for 0.1.0 compile, wrong props do not, and \`as\` narrows them, with ${name}`,
    // Nothing comes before the statistics.
    async () => assert.match(await compile(name), /^Files:/),
    optionsFor(name),
  );
}

test(
  'the compiler does not work out the attributes of every tag for a component with extras',
  async () => {
    const output = await compile('Preact 11');
    // A count, as it is the same on every machine. That mistake makes several times as many.
    const types = Number(output.match(/^Types: +(\d+)/m)[1]);
    assert.ok(types < 150_000, `It made ${types} types.`);
  },
  slow,
);

test(
  'the types also suit TypeScript 5 and its "node" module resolution',
  async () => {
    // are-the-types-wrong brings this version along.
    const compiler = installed('@arethetypeswrong/core/node_modules/typescript/bin/tsc');
    const options = ['--module', 'commonjs', '--moduleResolution', 'node', '--skipLibCheck'];
    assert.is(await node(await app('Preact 10'), compiler, '--project', 'types', ...options), '');
  },
  { ...slow, ci: 'The types on TypeScript 5 and Preact 10' },
);

for (const folder of ['types', 'types-cjs']) {
  test(
    `every hook, component and store has a doc comment in dist/${folder}, and options keep theirs`,
    async () => {
      const types = join(await app('Preact 11'), 'node_modules/scrollet/dist', folder);
      const text = readdirSync(types, { recursive: true })
        .filter((file) => file.endsWith('.d.ts'))
        .map((file) => readFileSync(join(types, file), 'utf8'))
        .join('\n');
      const exported = readJson(root, 'tests/package/exports.json');
      const isDocumented = (name) =>
        new RegExp(`\\*/\\nexport declare (function|const) ${name}\\b`).test(text);
      const names = Object.keys(exported)
        .filter((entry) => entry !== 'scrollet/animations')
        .flatMap((entry) => exported[entry]);
      assert.equal(
        names.filter((name) => !isDocumented(name)),
        [],
      );
      assert.match(text, /Default `false`\. \*\/\s+once\?: boolean/);
    },
    slow,
  );
}

test.run();
