import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { features } from '../../support/embed.js';
import { root } from '../../support/root.js';
import { app, memoize, optionsFor, preactApps, readJson } from '../support/apps.js';
import { inBrowsers, showPage } from '../support/browsers.js';
import { node, slow } from '../support/run.js';

const test = suite('package: entries');

/** The public names. A change to this file is a change to the API. */
const exported = readJson(root, 'tests/package/exports.json');
const entries = Object.keys(exported);
const storeCount = exported['scrollet/core'].filter((name) => name.startsWith('create')).length;

const embeds = [...features, 'follow-mini'].map((name) => `scrollet/embed/${name}`);
const needsPreact = (entry) => ['scrollet', 'scrollet/mini'].includes(entry);

test('the list of exported names covers every entry but the embeds', () => {
  assert.equal(
    Object.keys(readJson(root, 'package.json').exports)
      .map((path) => join('scrollet', path))
      .sort(),
    [...entries, 'scrollet/embed', ...embeds, 'scrollet/package.json'].sort(),
  );
});

for (const name of [...preactApps, 'no framework']) {
  const usable = entries.filter((entry) => !needsPreact(entry) || preactApps.includes(name));

  test(
    `import and require give the listed names and no default, with ${name}`,
    async () => {
      const names = JSON.parse(await node(await app(name), 'list-exports.js', ...usable));
      const expected = Object.fromEntries(usable.map((entry) => [entry, exported[entry]]));
      assert.equal(names.import, expected);
      assert.equal(names.require, expected);
    },
    optionsFor(name),
  );

  test(
    `the entries load and stores can be made where there is no process, with ${name}`,
    async () => {
      const output = await node(await app(name), 'without-process.js', ...usable);
      assert.is(output, `undefined, undefined, ${storeCount} stores`);
    },
    optionsFor(name),
  );
}

for (const name of preactApps) {
  test(
    `a component renders through require, and shares the required core, with ${name}`,
    async () => {
      const script = `
        const { h } = require('preact');
        const { InView, mergeRefs } = require('scrollet');
        console.log(require('preact-render-to-string').renderToString(h(InView, null, 'Text')));
        console.log(mergeRefs === require('scrollet/core').mergeRefs);`;
      const output = await node(await app(name), '--input-type=commonjs', '--eval', script);
      assert.is(output, '<div>Text</div>\ntrue\n');
    },
    optionsFor(name),
  );
}

for (const loader of ['import', 'require']) {
  const report = memoize(async () =>
    JSON.parse(
      await node(
        await app('Preact 11'),
        'across-entries.js',
        loader,
        import.meta.resolve('happy-dom'),
      ),
    ),
  );

  test(
    `all entries share one pool, one Follow context and each extra, through ${loader}`,
    async () => {
      const { observers, contexts, extended } = await report();
      assert.equal(observers, [4]);
      assert.equal(contexts, [true, true]);
      assert.equal(extended, [1, 1]);
    },
    slow,
  );

  test(
    `a stack trace names functions and points at readable lines, through ${loader}`,
    async () => {
      const frames = [
        ...(await report()).stack.matchAll(
          /at (.*?) ?\(?(?:file:\/\/)?(\/.*scrollet\/dist\/(.*)):(\d+):\d+/g,
        ),
      ];
      assert.ok(
        frames.some(([, name]) => /\bcreateFollow\w*/.test(name)),
        'the kernel is named',
      );
      assert.ok(
        frames.some(([, name]) => /\buseStore\b/.test(name)),
        'so is the adapter',
      );
      for (const [frame, , path, file, line] of frames) {
        assert.match(readFileSync(path, 'utf8').split('\n')[line - 1], /^ +\S.{0,160}$/, frame);
        if (loader === 'import')
          assert.ok(existsSync(join(root, 'src', file.replace(/js$/, 'ts'))), frame);
      }
    },
    slow,
  );
}

for (const dom of ['happy-dom', 'jsdom']) {
  test(
    `an app's own test runs in ${dom}, with and without scrollet/testing`,
    async () => {
      const output = await node(await app('Preact 11'), 'own-test.js', import.meta.resolve(dom));
      assert.equal(JSON.parse(output), ['Comments', 'Soon', 'Comments']);
    },
    slow,
  );
}

const log = (attributes) =>
  `<div id="log" ${attributes} style="height: 100px; overflow: auto">${'<p>Row</p>'.repeat(20)}</div>`;

async function assertFollows(page) {
  const isAtEnd = () => $('#log').scrollHeight - $('#log').scrollTop <= 101;
  await page.until(isAtEnd);
  const before = await page.run(() => {
    const { scrollTop } = $('#log');
    $('#log').insertAdjacentHTML('beforeend', '<p>New</p>');
    return scrollTop;
  });
  await page.until(isAtEnd);
  assert.ok((await page.run(() => $('#log').scrollTop)) > before);
}

inBrowsers(test, 'the embed runs from a script tag', async (page) => {
  const { resolve } = createRequire(join(await app('no framework'), 'package.json'));
  page.serve('/embed.js', readFileSync(resolve('scrollet/embed'), 'utf8'));
  const head = '<head><script src="/embed.js"></script></head>';
  await showPage(page, `<!doctype html>${head}${log('data-scrollet-follow')}`);
  await assertFollows(page);
  assert.is(await page.run(() => typeof Scrollet.createFollow), 'function');
});

test(
  "each feature's script reads the options that docs/embed.md lists for it, and brings nothing else",
  async () => {
    const { resolve } = createRequire(join(await app('no framework'), 'package.json'));
    const manual = readFileSync(join(root, 'docs/embed.md'), 'utf8');
    for (const entry of embeds) {
      const offered = [];
      const window = { Scrollet: { storesOf() {}, add: (features) => offered.push(...features) } };
      runInNewContext(readFileSync(resolve(entry), 'utf8'), { window });
      const name = basename(entry);
      const [, listed] = manual.match(new RegExp(`^\\| \`embed/${name}\\.js\`.*\\|(.*)\\|$`, 'm'));
      assert.equal(
        offered.map(({ options }) =>
          Object.keys(options)
            .map((option) => option.replace(/[A-Z]/, '-$&').toLowerCase())
            .sort(),
        ),
        [listed.match(/(?<=`)[\w-]+(?=`)/g).sort()],
        name,
      );
    }
  },
  slow,
);

inBrowsers(test, 'the core runs from an import map, with no bundler or Preact', async (page) => {
  const modules = join(await app('no framework'), 'node_modules');
  const imports = {
    'scrollet/core': '/scrollet/dist/core.js',
    '@preact/signals-core': '/@preact/signals-core/dist/signals-core.mjs',
  };
  for (const path of Object.values(imports)) page.serve(path, readFileSync(modules + path, 'utf8'));
  page.serve('/scrollet/dist/*', ({ url }) => readFileSync(modules + url, 'utf8'));
  await showPage(
    page,
    `<!doctype html><head><script type="importmap">${JSON.stringify({ imports })}</script></head>
    ${log('')}
    <script type="module">
      import { createFollow } from 'scrollet/core';
      createFollow().ref(document.getElementById('log'));
    </script>`,
  );
  await assertFollows(page);
});

test.run();
