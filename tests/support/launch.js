import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { engines, executableOf, shellOf } from './engines.js';
import { guard } from './guard.js';
import { listen } from './listen.js';
import { createPage } from './page.js';
import { tell } from './runner/tell.js';
import { startScreen } from './screen.js';
import { defaultTimeout, withTimeout } from './timeout.js';

export { engines };

const running = new Set();

export const closeBrowsers = () => Promise.all([...running].map((close) => close()));

/** Starts a browser with one tab, a private home folder and no way past loopback. */
export async function startBrowser(engine, settings) {
  const executable = (settings?.prefersShell && shellOf(engine)) || executableOf(engine);
  const folder = mkdtempSync(join(tmpdir(), 'scrollet-'));
  const group = guard(folder);
  // The browser sends everything but loopback to this proxy, which hangs up.
  const proxy = createServer((socket) => socket.destroy());

  let screen;

  async function close() {
    running.delete(close);
    proxy.close();
    await group.stop();
    await screen?.stop();
  }
  running.add(close);

  try {
    const env = { ...process.env, GTK_OVERLAY_SCROLLING: '0', NO_AT_BRIDGE: '1', TMPDIR: folder };
    for (const name of ['HOME', 'XDG_CACHE_HOME', 'XDG_CONFIG_HOME', 'XDG_DATA_HOME'])
      env[name] = folder;
    if (settings?.headed) screen = await startScreen(env);
    const { start } = await import(`./drivers/${engine}.js`);
    const starting = start({
      ...settings,
      executable,
      folder,
      env,
      group,
      proxyPort: await listen(proxy),
    });
    const driver = await withTimeout(starting, 90_000, `Starting ${engine}`);
    await tell('engine', { engine, version: driver.version });
    return { ...driver, engine, screen, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * For package tests and benchmarks: a browser of its own, showing the blank page.
 * `options` are those of `page.open`. `page.close()` ends the browser, and rejects if the page has
 * errors or messages that were not taken. `settings` may ask Chromium for its `backForwardCache`,
 * and Chromium or Firefox to be `headed`, on a `page.screen` of its own.
 */
export async function launch(engine = engines()[0] ?? 'chromium', options = {}, settings = {}) {
  const browser = await startBrowser(engine, settings);
  try {
    const { page, finish } = await createPage(browser, options);
    page.close = () => withTimeout(finish(), defaultTimeout, 'Closing').finally(browser.close);
    page.screen = browser.screen;
    await page.open();
    return page;
  } catch (error) {
    await browser.close();
    throw error;
  }
}
