import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { blankPage } from './blank-page.js';
import { emulate } from './emulate.js';
import { preload } from './in-page/preload.js';
import { awaitReports, poll } from './in-page/queries.js';
import { createInput } from './input.js';
import { retirePort } from './listen.js';
import { navigate } from './navigate.js';
import { root } from './root.js';
import { callSource, parseReply } from './script.js';
import { blankPath, startServer } from './server.js';

const defaultViewport = { width: 800, height: 600, deviceScaleFactor: 1 };

// For each browser, a server whose origin holds nothing but the cached library and rigs.
const spareServers = new WeakMap();

/** Lends a browser's tab to one test. `finish` takes it back and throws the page's problems. */
export async function createPage(browser, defaults) {
  const server = spareServers.get(browser) ?? (await startServer());
  spareServers.delete(browser);
  const seen = { error: server.errors, message: [], storage: [] };
  // Most tests need no session, so it starts with its first command.
  let session;
  const cdp = {
    async send(...command) {
      session ??= browser.createSession();
      return (await session).send(...command);
    },
  };
  let viewport = defaultViewport;
  let emulated = {};
  let visits = 0;
  let finished = false;
  let tidy = false;

  // A test that timed out, or forgot an `await`, must not reach into the next one's page.
  function assertRunning() {
    if (finished) throw new Error('The page was used after its test ended. Is an await missing?');
  }

  function driver() {
    assertRunning();
    return browser;
  }

  async function call(target, fn, args, frame) {
    const source = `window.__harness?.call(() => ${callSource(fn, args)})`;
    // Made now, while the stack still shows the line in the test.
    const failure = new Error();
    let reply = await target.evaluate(source, frame);
    // WebKit cannot preload, so a page that is not ours gets the script on first use.
    reply ??= await target.evaluate(`(() => { ${preload}; return ${source}; })()`, frame);

    const { value, error, events } = JSON.parse(reply);
    for (const { kind, text } of events) {
      if (kind === 'log') console.log(text);
      else seen[kind].push(text);
    }
    if (error !== undefined) throw Object.assign(failure, { message: `In the page: ${error}` });
    return value === undefined ? undefined : parseReply(value);
  }

  // Rejections and observer loops are only reported once their task or frame is over.
  const collect = (target, isLast) => call(target, awaitReports, [isLast]);

  async function take(kind) {
    await collect(driver());
    return seen[kind].splice(0);
  }

  async function setViewport(change) {
    viewport = { ...viewport, ...change };
    await driver().setViewport(viewport);
    await page.frames(2);
  }

  const page = {
    engine: browser.engine,
    version: browser.version,
    preactVersion: defaults.preactVersion ?? 11,
    mini: !!defaults.mini,
    origin: server.origin,
    crossOrigin: server.crossOrigin,
    untilTimeout: 10_000,

    get cdp() {
      if (!driver().createSession)
        throw new Error(`This needs CDP, which ${browser.engine} lacks. Use test.onlyIn.`);
      return cdp;
    },

    run: async (fn, ...args) => call(driver(), fn, args),
    runInFrame: async (selector, fn, ...args) => call(driver(), fn, args, selector),
    frames: (count = 1) => page.run((count) => window.__harness.frames(count), count),
    until: (condition, ...args) => page.run(poll, page.untilTimeout, condition, ...args),

    async open(options) {
      server.serve(blankPath, blankPage({ ...defaults, ...options }));
      // Returning to the same URL would restore its scroll position.
      await page.goto(server.blankAddress(visits));
    },
    async goto(url) {
      if (visits++) await collect(driver());
      const { href } = new URL(url, server.origin);
      retirePort(href);
      await navigate(driver(), href);
      if (visits === 1) await driver().forgetHistory?.();
      await page.run(() => {});
    },

    serve(path, reply) {
      assertRunning();
      server.serve(path, reply);
    },
    requests: (prefix = '') => server.requests.filter((url) => url.startsWith(prefix)),
    takeErrors: () => take('error'),
    takeMessages: () => take('message'),

    resize: (width, height) => setViewport(typeof width === 'object' ? width : { width, height }),
    async emulate({ deviceScaleFactor, ...settings }) {
      emulated = { ...emulated, ...settings };
      await emulate(page.cdp, emulated);
      await (deviceScaleFactor ? setViewport({ deviceScaleFactor }) : page.frames(2));
    },
    async screenshot(name) {
      const file = join(root, 'tests/output', `${name}-${browser.engine}.png`);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, await driver().screenshot());
      return file;
    },
  };

  const { input, release } = createInput(driver, page);
  Object.assign(page, input);

  async function finish() {
    if (finished) return;
    finished = true;
    try {
      await release(browser, cdp);
      await (await session)?.detach();
      await collect(browser, true);
      if (viewport !== defaultViewport) await browser.setViewport(defaultViewport);
      // Tabbing past the last control leaves Firefox's focus in its toolbar, for later pages too.
      tidy = browser.engine !== 'firefox' || (await call(browser, () => document.hasFocus(), []));
    } finally {
      // A test that may have left anything in the cache or in storage takes its origin with it.
      if (tidy && visits === 1 && !server.requests.length && !seen.storage.length) {
        server.reset();
        spareServers.set(browser, server);
      } else server.close();
    }
    const problems = [...seen.error.splice(0), ...seen.message.map((text) => `Console: ${text}`)];
    if (problems.length)
      throw new Error(`The page reported:\n      ${[...new Set(problems)].join('\n      ')}`);
  }

  return { page, finish, isTidy: () => tidy };
}
