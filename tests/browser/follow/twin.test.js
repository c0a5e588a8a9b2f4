import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { checkProperty, propertyTimeout } from '../../support/property.js';
import { playTwins } from './twin.rig.js';

const test = browserSuite('follow beside a twin with no library', { long: 'Random stories' });

const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const at = fc.integer({ min: 0, max: 20 }).map((step) => step / 20);
const height = fc.constantFrom(20, 50, 71.7, 200);
const step = fc.oneof(
  of('append', { height }),
  of('prepend', { height }),
  of('grow', { at, height }),
  of('remove', { at }),
  of('composer', { height: fc.constantFrom(20, 60, 120) }),
  of('scroll', { at }),
);
const surroundings = fc.record({
  nesting: fc.constantFrom(
    'no wrapper',
    'a full-height wrapper',
    'three columns',
    'nested wrappers',
    'a grid',
  ),
  scale: fc.constantFrom(1, 1, 0.8, 1.25),
  framed: fc.boolean(),
});

for (const keeper of ['createFollow', 'createAnchor'])
  test(
    `${keeper} never moves the row being read more than the browser alone does`,
    (page) =>
      checkProperty(
        fc.tuple(surroundings, fc.array(step, { minLength: 4, maxLength: 14, size: 'max' })),
        async (given) => {
          const fault = await page.run(
            (keeper, given) => playTwins(keeper, ...given),
            keeper,
            given,
          );
          assert.not(fault, fault);
        },
        10,
      ),
    propertyTimeout,
  );

test.run();
