import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../support/root.js';
import { app, preactApps, readJson } from '../support/apps.js';
import { inBrowsers, showPage } from '../support/browsers.js';
import { node, slow } from '../support/run.js';

const test = suite('package: entries');

/** The public names. A change to this file is a change to the API. */
const exported = readJson(root, 'tests/package/exports.json');
const entries = Object.keys(exported);
const storeCount = exported['scrollet/core'].filter((name) => name.startsWith('create')).length;

test('the list of exported names covers every entry but the embed', () => {
  assert.equal(
    Object.keys(readJson(root, 'package.json').exports).map((path) => join('scrollet', path)),
    [...entries, 'scrollet/embed', 'scrollet/package.json'],
  );
});

for (const name of [...preactApps, 'no framework']) {
  const usable = entries.filter((entry) => entry !== 'scrollet' || preactApps.includes(name));

  test(
    `import and require give the listed names and no default, with ${name}`,
    async () => {
      const names = JSON.parse(await node(await app(name), 'list-exports.js', ...usable));
      const expected = Object.fromEntries(usable.map((entry) => [entry, exported[entry]]));
      assert.equal(names.import, expected);
      assert.equal(names.require, expected);
    },
    slow,
  );

  test(
    `the entries load and stores can be made where there is no process, with ${name}`,
    async () => {
      const output = await node(await app(name), 'without-process.js', ...usable);
      assert.is(output, `undefined, undefined, ${storeCount} stores`);
    },
    slow,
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
