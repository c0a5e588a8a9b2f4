import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../support/root.js';
import { example, optionsFor, preactApps } from '../support/apps.js';
import { inBrowsers, inBrowsersWith, showBuild } from '../support/browsers.js';
import { slow, tsc } from '../support/run.js';
import { build } from '../support/vite.js';

const test = suite('package: React');

function isAtEnd(rows) {
  const log = $('[role=log]');
  const distance = log && log.scrollHeight - log.scrollTop - log.clientHeight;
  return log?.querySelectorAll('p').length === rows && distance <= 1;
}

async function leaveTheEnd(page) {
  await page.until(isAtEnd, 20);
  await page.click('.receive');
  await page.until(isAtEnd, 21);
  await page.wheel('[role=log]', { y: -200 });
  await page.until(() => $('[role=log] button, .jump:not([hidden])'));
  await page.run(() => settle('[role=log]'));
}

/** Makes a chunk wait until the returned function is called. */
function holdBack(page, output, chunk) {
  const file = readdirSync(join(output, 'assets')).find((name) => name.startsWith(chunk));
  let release;
  const reply = new Promise((resolve) => {
    release = () => resolve(readFileSync(join(output, 'assets', file), 'utf8'));
  });
  page.serve(`/assets/${file}`, () => reply);
  return release;
}

for (const name of preactApps) {
  const folder = () => example('react-compat', name);

  test(
    `the compat example compiles under its paths, with ${name}`,
    async () => assert.is(await tsc(await folder()), ''),
    optionsFor(name),
  );

  inBrowsersWith(
    name,
    test,
    `the compat example's chat takes a className and follows, with ${name}`,
    async (page) => {
      await showBuild(page, await build(await folder()));
      await leaveTheEnd(page);
      assert.is(await page.run(() => $('[role=log]').className), 'log');
      await page.click('.receive');
      await page.until(() => $('.log button').textContent === '1 new');
      await page.screenshot('react-compat');
      await page.click('.send');
      await page.until(isAtEnd, 23);
    },
  );

  inBrowsersWith(
    name,
    test,
    `the compat example measures a forwardRef child and suspends inside Lazy, with ${name}`,
    async (page) => {
      const output = await build(await folder());
      await showBuild(page, output);
      await page.until(() => $('.card[data-reading=false]'));
      await page.frames(3);
      assert.equal(page.requests('/assets/comments'), []);

      const release = holdBack(page, output, 'comments');
      await page.click('.skip');
      await page.until(() => $('.card[data-reading=true]') && $('.waiting'));
      release();
      await page.until(() => !$('.waiting') && $('.comments p'));
      await page.run(() => $('.comments').scrollIntoView());
      await page.until(
        () =>
          $('.comments').textContent === 'The comments are in view.' &&
          getComputedStyle($('.comments')).opacity === '1',
      );
      await page.run(() => scrollTo(0, 0));
      await page.until(
        () => $('.card[data-reading=false]') && $('.comments').textContent.includes('out of view'),
      );
    },
  );
}

test(
  "the recipe for React compiles against React's own types",
  async () => assert.is(await tsc(await example('react-core', 'React')), ''),
  slow,
);

inBrowsers(test, 'the recipe works in React itself, under StrictMode', async (page) => {
  // Only a development build runs effects twice.
  await showBuild(page, await build(await example('react-core', 'React'), 'development'));
  await leaveTheEnd(page);
  await page.click('.receive');
  await page.until(() => $('.jump').textContent === '1 new');
  await page.click('.jump');
  await page.until(isAtEnd, 22);
  await page.until(() => $('.jump').hidden);

  await page.click('.pause');
  await page.click('.receive');
  await page.until(() => $('[role=log]').children.length === 23);
  await page.run(() => settle('[role=log]'));
  assert.not(await page.run(isAtEnd, 23), 'a changed option applies');

  await page.click('.close');
  await page.until(() => !$('[role=log]'));
  const { targets } = await page.run(() => live());
  assert.equal(targets, { intersection: 0, resize: 0, mutation: 0 });
});

test('docs/react.md quotes the files that are tested', () => {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  for (const file of ['react-compat/vite.config.js', 'react-core/src/hooks.ts'])
    assert.ok(read('docs/react.md').includes(read(`examples/${file}`)), file);
});

test.run();
