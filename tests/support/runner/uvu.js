import { inspect } from 'node:util';
import * as uvu from 'uvu';
import { defaultTimeout, withTimeout } from '../timeout.js';
import { tell } from './tell.js';

export const matchesGrep = (suiteName, name) =>
  `${suiteName} ${name}`.includes(process.env.SCROLLET_GREP ?? '');

/** Suites that have tests and have not called `run()`. */
export const unstarted = new Set();

export function reportError(what, error) {
  return tell('result', { failed: 1, text: `  FAIL  ${what}\n${inspect(error)}\n` });
}

function printable(thrown) {
  // uvu abandons the suite when it cannot format what was thrown.
  const error = thrown?.stack ? thrown : new Error(`Threw ${inspect(thrown)}`);
  // It prints the message, then the stack from its second line, which would repeat a long message.
  const [title, ...lines] = error.stack.split('\n');
  const calls = lines.filter((line) => /^\s+at /.test(line) && !/tests.support|.uvu./.test(line));
  return Object.assign(error, { stack: [title, ...calls].join('\n') });
}

function timed(name, body, { timeout = defaultTimeout } = {}) {
  return async (context) => {
    await tell('step', { name, timeout });
    const start = Date.now();
    try {
      await withTimeout(body(context), timeout, 'The test');
    } catch (error) {
      throw printable(error);
    } finally {
      await tell('time', { of: 'test', name, milliseconds: Date.now() - start });
    }
  };
}

function reasonToLeave({ ci, long } = {}) {
  const { SCROLLET_ALL, SCROLLET_NAMED } = process.env;
  if (SCROLLET_ALL) return;
  return ci ?? (SCROLLET_NAMED ? undefined : long);
}

/**
 * uvu's `suite`. Its tests and hooks take `{ timeout }` as a last argument. `{ ci }` leaves a test
 * to CI, and names its kind for the summary. So does `{ long }`, unless the test's file is asked for.
 */
export function suite(suiteName = '', state = {}) {
  const inner = uvu.suite(suiteName, state);

  const declare = (add) => (name, body, options) => {
    if (!matchesGrep(suiteName, name)) return;
    const reason = reasonToLeave(options);
    if (reason) return tell('left', { reason });
    unstarted.add(inner);
    add(name, timed(name, body, options));
  };

  // uvu swallows a hook's error, so it is reported here.
  const hook = (add, kind) => (body, options) => {
    const name = `${suiteName} ${kind} hook`.trim();
    add((context) =>
      timed(
        name,
        body,
        options,
      )(context).catch(async (error) => {
        await reportError(name, error);
        if (kind === 'before') throw error;
      }),
    );
  };

  const test = declare(inner);
  for (const kind of ['before', 'after']) {
    test[kind] = hook(inner[kind], kind);
    test[kind].each = hook(inner[kind].each, kind);
  }
  test.only = declare((name, body) => {
    tell('skipped', { text: `All of its suite but "${name}" (test.only)` });
    inner.only(name, body);
  });
  test.skip = (name) => tell('skipped', { text: `${suiteName} ${name} (test.skip)`.trim() });
  test.run = () => {
    if (unstarted.delete(inner)) inner.run();
  };
  return test;
}

export const test = suite();
