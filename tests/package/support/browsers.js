import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preload } from '../../support/in-page/preload.js';
import { engines, startBrowser } from '../../support/launch.js';
import { createPage } from '../../support/page.js';
import { memoize, optionsFor } from './apps.js';
import { slow } from './run.js';

const browserOf = memoize(startBrowser);

/** Declares a test for each of these engines. Each gets a fresh page that must report nothing. */
export function inBrowsers(test, name, body, chosen = engines(), options = slow) {
  for (const engine of chosen) {
    const runTest = async () => {
      const { page, finish } = await createPage(await browserOf(engine), {});
      try {
        await body(page);
      } catch (error) {
        await finish().catch(({ message }) => {
          error.message += `\n    Also: ${message}`;
        });
        throw error;
      }
      await finish();
    };
    test(`${name} (${engine})`, runTest, options);
  }
}

/** For what a second engine would add nothing to. */
export const inOneBrowser = (test, name, body) =>
  inBrowsers(test, name, body, engines().slice(0, 1));

/** For a test of one of `preactApps`. The older two run in one engine. */
export function inBrowsersWith(app, test, name, body) {
  const chosen = app === 'Preact 11' ? engines() : engines().slice(0, 1);
  inBrowsers(test, name, body, chosen, optionsFor(app));
}

/** Shows a page that has nothing from the checkout but the harness, which WebKit gets too late. */
export async function showPage(page, html) {
  page.serve(
    '/',
    html.replace('<head>', () => `<head><script>${preload}</script>`),
  );
  await page.goto('/');
}

/** Serves a Vite build and shows its page. */
export async function showBuild(page, output, edit = (html) => html) {
  for (const file of readdirSync(join(output, 'assets')))
    page.serve(`/assets/${file}`, { body: readFileSync(join(output, 'assets', file)) });
  await showPage(page, edit(readFileSync(join(output, 'index.html'), 'utf8')));
}
