import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { engines } from '../../support/engines.js';
import { app, preactApps } from '../support/apps.js';
import { inBrowsers, inOneBrowser, showBuild } from '../support/browsers.js';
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
  inBrowsers(
    test,
    `a production build that imports only a hook renders again on .value, with ${name}`,
    async (page) => {
      await showBuild(page, await build(await fixture('hook-only', name)));
      await assertRendersAgain(page);
    },
    name === 'Preact 11' ? engines() : engines().slice(0, 1),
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
    const files = ['index.js', 'core.js', 'animations.js', 'testing.js'];
    mkdirSync(folder);
    for (const file of files)
      cpSync(await fixture(`node_modules/scrollet/dist/${file}`), join(folder, file));
    writeFileSync(join(folder, 'main.js'), files.map((file) => `import './${file}';`).join('\n'));
    const code = codeIn(await build(folder, 'production', '--ssr', 'main.js'));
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
