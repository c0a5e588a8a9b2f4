import * as assert from 'uvu/assert';

/** Asserts that a distance, or each of several named ones, is at most a pixel. */
export function assertWithinPixel(distances) {
  const named = typeof distances === 'object' ? distances : { distance: distances };
  assert.ok(Object.keys(named).length, 'nothing was measured');
  for (const [name, distance] of Object.entries(named)) {
    assert.type(distance, 'number', `${name} was not measured`);
    assert.ok(Math.abs(distance) <= 1, `${name} is ${distance}px`);
  }
}
