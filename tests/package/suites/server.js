import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../support/root.js';
import { app, memoize, optionsFor, preactApps, readJson } from '../support/apps.js';
import { inBrowsersWith, inOneBrowser, showBuild } from '../support/browsers.js';
import { node } from '../support/run.js';
import { build } from '../support/vite.js';

const test = suite('package: server rendering');

const fixture = async (name) => join(await app(name), 'server');

/** Vite compiles only the JSX. Node itself loads Scrollet and Preact from the app. */
const markup = memoize(async (name) => {
  const output = await build(await fixture(name), 'server', 'render.jsx');
  return node(output, 'render.js');
});

async function showMarkup(page, name, edit = (html) => html) {
  const html = edit(await markup(name));
  await showBuild(page, await build(await fixture(name), 'development'), (shell) =>
    shell.replace('</main>', () => `${html}</main>`),
  );
  await page.until(() => window.start && $('#LazyImage').naturalWidth);
}

/** Runs in the page. Hydrates, and lists what a reader could see go wrong, frame by frame. */
async function hydrateAndWatch() {
  const problems = new Set();
  const elements = [...document.querySelectorAll('#app *')];
  const label = (element) => `${element.localName} in #${element.closest('[id]').id}`;
  // Offsets, because a log that opens at its end scrolls, which moves nothing in the layout
  // but what sticks to its edge.
  const box = (element) => {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = element;
    const sticks = getComputedStyle(element).position === 'sticky';
    return `${[offsetLeft, sticks || offsetTop, offsetWidth, offsetHeight]}`;
  };
  const boxes = elements.map(box);
  const onScreen = ['#Reveal', '#LazyImage', '#LazyImage-eager'].map($);

  const changes = new MutationObserver(() => {});
  changes.observe($('#app'), { subtree: true, childList: true, characterData: true });
  start();
  for (const { target } of changes.takeRecords())
    problems.add(`Hydration changed ${label(target.localName ? target : target.parentElement)}`);
  changes.disconnect();

  const isLive = () => reports.length >= 3 && $('#Dwell[data-seen]') && $('#Lazy div');
  for (let framesLive = 0; framesLive < 10; framesLive += isLive() ? 1 : 0) {
    await painted();
    for (const [index, element] of elements.entries()) {
      if (!element.isConnected) problems.add(`Replaced ${element.outerHTML}`);
      else if (box(element) !== boxes[index])
        problems.add(`Moved ${label(element)} from ${boxes[index]} to ${box(element)}`);
    }
    for (const element of onScreen)
      if (getComputedStyle(element).opacity !== '1') problems.add(`Faded ${label(element)}`);
  }
  return [...problems];
}

for (const name of preactApps) {
  test(
    `every component renders to a string in Node, with ${name}`,
    async () => {
      const html = await markup(name);
      const exported = readJson(root, 'tests/package/exports.json').scrollet;
      const components = exported.filter((name) => /^[A-Z]/.test(name));
      assert.equal(
        components.filter((component) => !html.includes(`id="${component}"`)),
        [],
      );
      assert.not.match(html, /undefined|NaN|\[object|:false/);
      for (const text of ['Not in view', 'Soon', 'Eager', 'Revealed later', 'Load more'])
        assert.match(html, text);
      assert.not.match(html, />(Near|Far)</);
    },
    optionsFor(name),
  );

  inBrowsersWith(
    name,
    test,
    `every component hydrates with no mismatch, shift or blink, and then works, with ${name}`,
    async (page) => {
      await showMarkup(page, name);
      assert.equal(await page.run(hydrateAndWatch), []);
      assert.equal(await page.takeMessages(), []);
      assert.equal(await page.run(() => reports.sort()), ['child', 'line', 'near']);
      assert.is(await page.run(() => $('#InView[data-in-view]').textContent), 'In view');
      await page.until(() => $('#Follow').scrollHeight - $('#Follow').scrollTop <= 81);
      assert.equal(page.requests('/image/').sort(), [
        '/image/eager?w=60&h=40',
        '/image/near?w=60&h=40',
      ]);
      await page.screenshot('hydrated');

      await page.run(() => $('#LoadMore').scrollIntoView());
      await page.until(
        () =>
          reports.includes('load') &&
          $('#Lazy-far').textContent === 'Far' &&
          $('#LazyImage-far[data-status=loaded]') &&
          getComputedStyle($('#Reveal-far')).opacity === '1',
      );
    },
  );
}

inOneBrowser(test, 'markup that does not match is noticed by these tests', async (page) => {
  await showMarkup(page, 'Preact 11', (html) =>
    html.replace(/<span([^>]*id="Waypoint".*?)<\/span>/, '<nav$1Shifted</nav>'),
  );
  const problems = (await page.run(hydrateAndWatch)).join('\n');
  for (const kind of ['Hydration changed', 'Replaced', 'Moved']) assert.match(problems, kind);
  assert.match((await page.takeMessages()).join(), 'Expected a DOM node');
});

test.run();
