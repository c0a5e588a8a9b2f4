import { assertEngineName } from './engines.js';
import { startBrowser } from './launch.js';
import { createPage } from './page.js';
import { rigImports } from './rigs.js';
import { tell } from './runner/tell.js';
import { matchesGrep, suite } from './runner/uvu.js';
import { busyPage } from './snippets.js';
import { defaultTimeout, TimeoutError, withTimeout } from './timeout.js';

export { engines, launch } from './launch.js';

const engine = process.env.SCROLLET_WORKER_ENGINE;
// Starting the browser and the page, and tidying up, do not count against a test's timeout.
const overhead = 180_000;
/** The features whose tests must give the same results while the rest of the page is busy. */
const REPEATED_WHEN_BUSY = /browser\/(anchor|follow|moves|places|turns|virtual-list)\//;
let starting;

async function runTest(body, pageOptions, timeout) {
  // A failed start is remembered, so that the remaining tests fail at once.
  starting ??= startBrowser(engine, { prefersShell: true });
  const browser = await starting;
  const failures = [];
  let session;

  try {
    session = await withTimeout(createPage(browser, pageOptions), 20_000, 'Preparing the tab');
    await withTimeout(session.page.open(), 30_000, 'Opening the page');
    await withTimeout(body(session.page), timeout, 'The test');
  } catch (error) {
    failures.push(error instanceof Error ? error : new Error(`Threw ${error}`));
  }

  const timedOut = failures[0] instanceof TimeoutError;
  await withTimeout(session?.finish(), timedOut ? 2000 : 20_000, 'Tidying up').catch((error) => {
    if (!(timedOut && error instanceof TimeoutError)) failures.push(error);
  });

  // A tab that hung or crashed must not take the remaining tests with it.
  if (timedOut || !session?.isTidy()) {
    starting = undefined;
    await browser.close();
  }

  const [first, second] = failures;
  if (second) first.message += `\n    Also: ${second.message}`;
  if (first) throw first;
}

/**
 * A suite whose tests run in every engine, each on a fresh page.
 * - `preact: true` repeats it on Preact 10 in Chromium; `page.preactVersion` says which.
 * - `busy: false` spares it the repeat on a busy page.
 * - `ci` leaves it to CI, and names it for the summary. `long` does so unless its file is asked
 *   for. A test in Node takes both options too, and one in a browser takes `long`.
 * - `timeout` is each test's, in milliseconds.
 *
 * The other options are those of `page.open`: `before` is one or more functions that run in the page
 * before the library loads (see snippets.js), `head` and `body` are markup, and `bundled: false`
 * loads the modules of `dist` one by one, as published.
 *
 * `test.mini` runs a test with the mini entries as `core` and `scrollet`, and `test.kernel` runs it
 * both ways; `page.mini` and the global `isMini` say which. `test.onlyIn(engine, reason, name, body)`
 * limits one to some engines. `test.before` and `test.after` run in Node, around the whole suite.
 */
export function browserSuite(
  suiteName,
  { preact, ci, long, busy = true, timeout = defaultTimeout, ...pageOptions } = {},
) {
  if (!engine)
    throw new Error('Put browser suites in tests/browser and run them with `npm test -- <word>`.');

  const file = process.env.SCROLLET_WORKER_FILE;
  const rigs = rigImports(file);
  const variants = [{ preactVersion: 11, ci, tests: suite(suiteName) }];
  if (preact && engine === 'chromium')
    variants.push({
      preactVersion: 10,
      ci: ci ?? 'Repeats on Preact 10',
      tests: suite(`${suiteName} (Preact 10)`),
    });
  if (busy && engine === 'chromium' && REPEATED_WHEN_BUSY.test(file))
    variants.push({
      preactVersion: 11,
      ci: ci ?? 'Repeats on a busy page',
      background: busyPage,
      tests: suite(`${suiteName} (busy page)`),
    });

  const declare = (pick, mini) => (name, body, options) => {
    const limit = options?.timeout ?? timeout;
    for (const { ci, tests, ...variant } of variants)
      pick(tests)(name, () => runTest(body, { ...pageOptions, rigs, mini, ...variant }, limit), {
        timeout: limit + overhead,
        ci,
        long: options?.long ?? long,
      });
  };

  const test = declare((tests) => tests);
  test.mini = (name, ...rest) => declare((tests) => tests, true)(`mini: ${name}`, ...rest);
  test.kernel = (name, body, options) => {
    test(name, body, options);
    test.mini(name, body, { long: 'Repeats on mini', ...options });
  };
  test.only = declare((tests) => tests.only);
  test.skip = declare((tests) => tests.skip);
  test.onlyIn = (where, reason, name, body, options) => {
    const allowed = [where].flat();
    allowed.forEach(assertEngineName);
    if (typeof body !== 'function') throw new Error('Use test.onlyIn(engine, reason, name, body).');
    if (matchesGrep(suiteName, name))
      tell('limited', { text: `${allowed.join(', ')} (${reason}): ${suiteName}: ${name}` });
    if (allowed.includes(engine)) (options?.kernel ? test.kernel : test)(name, body, options);
  };
  // For what a whole suite shares, such as a server. They get no page.
  for (const hook of ['before', 'after', 'run'])
    test[hook] = (...args) => {
      for (const { tests } of variants) tests[hook](...args);
    };
  return test;
}
