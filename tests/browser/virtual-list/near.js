import * as assert from 'uvu/assert';

/** `null` is what a row that is not mounted measures as, once it has been through JSON. */
export function near(actual, expected, what = '') {
  assert.ok(
    actual !== null && Math.abs(actual - expected) <= 1,
    `${what} expected ${expected}, got ${actual}`,
  );
}
