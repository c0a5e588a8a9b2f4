import puppeteer from 'puppeteer-core';
import { preload } from '../in-page/preload.js';

// Until the guard knows the browser, only Puppeteer's exit handler would end it.
for (const [signal, code] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 }))
  process.once(signal, () => process.exit(code));

/** What Chromium and Firefox share. Timeouts are left to the tests. */
export async function startPuppeteer({ executable, folder, env, group, headed }, options) {
  const browser = await puppeteer.launch({
    executablePath: executable,
    userDataDir: folder,
    env,
    headless: !headed,
    defaultViewport: { width: 800, height: 600 },
    networkEnabled: false,
    timeout: 80_000,
    protocolTimeout: 3_600_000,
    handleSIGHUP: false,
    handleSIGINT: false,
    handleSIGTERM: false,
    ...options,
  });
  group.watch(browser.process());
  // The first tab leaves Firefox's focus in the address bar; a new one has it in the page.
  const tab = await browser.newPage();
  await tab.evaluateOnNewDocument(preload);

  async function frameOf(selector) {
    const frame = await (await tab.$(selector))?.contentFrame();
    if (!frame) throw new Error(`No frame matches ${selector}`);
    return frame;
  }

  const driver = {
    version: (await browser.version()).split('/').pop(),
    goto: (url) => tab.goto(url, { timeout: 0 }),
    evaluate: async (source, frame) => (frame ? await frameOf(frame) : tab).evaluate(source),
    setViewport: (viewport) => tab.setViewport(viewport),
    screenshot: () => tab.screenshot({ captureBeyondViewport: false }),
    keyDown: (key) => tab.keyboard.down(key),
    keyUp: (key) => tab.keyboard.up(key),
    pointerMove: ({ x, y }) => tab.mouse.move(x, y),
    pointerDown: () => tab.mouse.down(),
    pointerUp: () => tab.mouse.up(),
    async wheel(point, { x, y }) {
      await driver.pointerMove(point);
      await tab.mouse.wheel({ deltaX: x, deltaY: y });
    },
  };
  return { driver, tab };
}
