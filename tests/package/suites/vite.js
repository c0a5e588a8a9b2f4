import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../support/root.js';
import { app, preactApps, readJson } from '../support/apps.js';
import { inBrowsersWith, inOneBrowser, showBuild, showPage } from '../support/browsers.js';
import { slow } from '../support/run.js';
import { build, codeIn, withDevServer } from '../support/vite.js';

const test = suite('package: Vite');

const fixture = async (folder, name = 'Preact 11') => join(await app(name), folder);

async function assertRendersAgain(page) {
  await page.until(() => $('p')?.textContent === 'out of view');
  await page.run(() => $('p').scrollIntoView());
  await page.until(() => $('p').textContent === 'in view');
}

for (const name of preactApps) {
  inBrowsersWith(
    name,
    test,
    `a production build that imports only a hook renders again on .value, with ${name}`,
    async (page) => {
      await showBuild(page, await build(await fixture('hook-only', name)));
      await assertRendersAgain(page);
    },
  );
}

inOneBrowser(test, 'so does the same app on the development server', async (page) => {
  await withDevServer(await fixture('hook-only'), async (address) => {
    await page.goto(address);
    await assertRendersAgain(page);
    // Vite's client complains when its server goes away.
    await showBuild(page, await build(await fixture('hook-only')));
  });
});

inOneBrowser(test, 'so does the same app on scrollet/mini', async (page) => {
  const folder = await fixture('mini-only');
  cpSync(await fixture('hook-only'), folder, { recursive: true });
  const main = join(folder, 'main.jsx');
  writeFileSync(main, readFileSync(main, 'utf8').replace("'scrollet'", "'scrollet/mini'"));
  await showBuild(page, await build(folder));
  await assertRendersAgain(page);
});

/** Where `sideEffects` allows, webpack skips a module that only passes exports on, imports and all. */
const skipEntries = {
  name: 'skip entries',
  setup({ onLoad }) {
    onLoad({ filter: /scrollet\/dist\/(index|mini|hooks\/index)\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/^import '.*/gm, ''),
    }));
  },
};

for (const entry of ['scrollet', 'scrollet/mini']) {
  inOneBrowser(test, `and bundled by esbuild with ${entry} itself skipped`, async (page) => {
    const resolveDir = await fixture('hook-only');
    const source = readFileSync(join(resolveDir, 'main.jsx'), 'utf8');
    const { outputFiles } = await esbuild.build({
      stdin: { contents: source.replace("'scrollet'", `'${entry}'`), loader: 'jsx', resolveDir },
      bundle: true,
      minify: true,
      write: false,
      plugins: [skipEntries],
    });
    page.serve('/main.js', outputFiles[0].text);
    await showPage(
      page,
      '<!doctype html><head></head><main id="app"></main><script src="/main.js"></script>',
    );
    await assertRendersAgain(page);
  });
}

/** The Brotli bytes that a build's first page loads, and all of its code. */
async function firstPageOf(route) {
  const folder = await fixture(`with-${route}-route`);
  cpSync(await fixture('routes'), folder, { recursive: true });
  cpSync(join(folder, `${route}.jsx`), join(folder, 'route.jsx'));
  const output = await build(folder);
  const manifest = readJson(output, '.vite/manifest.json');
  const loaded = new Set(['index.html']);
  for (const key of loaded) for (const other of manifest[key].imports ?? []) loaded.add(other);
  const files = [...loaded].map((key) => readFileSync(join(output, manifest[key].file)));
  return [files.reduce((sum, file) => sum + brotliCompressSync(file).length, 0), codeIn(output)];
}

test(
  'a first page with one hook grows by at most a quarter when a lazy route uses four components',
  async () => {
    const [before, codeBefore] = await firstPageOf('plain');
    const [after, codeAfter] = await firstPageOf('rich');
    for (const word of ['scrollToEnd', 'AbortController', 'srcset', 'stagger'])
      assert.equal([codeBefore.includes(word), codeAfter.includes(word)], [false, true], word);
    assert.ok(after <= before * 1.25, `It grew from ${before} to ${after} bytes.`);
  },
  slow,
);

test(
  'a production build holds only the features imported',
  async () => {
    const everything = codeIn(await build(await fixture('everything')));
    const oneHook = codeIn(await build(await fixture('hook-only')));
    // Public names, which minifying keeps: one or more for every other feature.
    const others = [
      ...['characterData', 'AbortController', 'scrollToEnd', 'unread', 'onPositionChange'],
      ...['srcset', 'stagger', 'reachedEnd', 'stuck', 'onRefresh', 'focused', 'onStart'],
      ...['elementRef', 'Load more', 'rotate'],
    ];
    assert.equal(
      others.filter((word) => !everything.includes(word)),
      [],
    );
    assert.equal(
      others.filter((word) => oneHook.includes(word)),
      [],
    );
    assert.ok(oneHook.includes('IntersectionObserver'));
  },
  slow,
);

test(
  'the entries do nothing as they load, so a bundler can drop whatever is unused',
  async () => {
    // Out of the package, where its `sideEffects` field cannot vouch for them.
    const folder = await fixture('unused');
    const { exports } = readJson(root, 'package.json');
    const files = Object.values(exports).flatMap((target) => target.import?.default ?? []);
    cpSync(await fixture('node_modules/scrollet/dist'), join(folder, 'lib'), { recursive: true });
    writeFileSync(
      join(folder, 'main.js'),
      files.map((file) => `import '${file.replace('dist', 'lib')}';`).join('\n'),
    );
    const code = codeIn(await build(folder, 'production', 'main.js'));
    assert.is(code.replace(/^import .*$/gm, '').trim(), '');
  },
  slow,
);

const complaints = [/display: contents/, /cannot scroll/, /takes no ref/];

async function messagesOf(page, mode) {
  await showBuild(page, await build(await fixture('misuse'), mode));
  await page.until(() => $('#sound[data-in-view]'));
  return page.takeMessages();
}

inOneBrowser(test, 'a development build names each misuse', async (page) => {
  const messages = await messagesOf(page, 'development');
  for (const complaint of complaints) assert.match(messages.join('\n'), complaint);
});

inOneBrowser(
  test,
  'a production build neither shows those messages nor holds any',
  async (page) => {
    assert.equal(await messagesOf(page, 'production'), []);
    const code = codeIn(await build(await fixture('everything')));
    for (const trace of [...complaints, /Scrollet: .{0,60}/, /console\.(error|warn)/, /NODE_ENV/])
      assert.is(code.match(trace)?.[0], undefined);
  },
);

inOneBrowser(test, 'a hook and a store from the core share one observer', async (page) => {
  await showBuild(page, await build(await fixture('everything')));
  await page.run(() => {
    window.store = core.createInView();
    store.ref(mount('<p>A store</p>'));
    render(h(scrollet.InView, null, 'A component'), $('#app'));
  });
  await page.until(() => store.inView.value && $('[data-in-view]'));
  const { constructed, targets } = await page.run(() => live());
  assert.equal([constructed.intersection, targets.intersection], [1, 2]);
});

test.run();
