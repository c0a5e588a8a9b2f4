import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { checkProperty, propertyTimeout } from '../../support/property.js';
import { playStory } from './story.rig.js';

const test = browserSuite('a story played with and without the library', {
  long: 'Random stories',
});

const changes = fc.array(
  fc.constantFrom('tick', 'dialog', 'attributes', 'flash', 'append', 'grow', 'edit', 'composer'),
  { maxLength: 3 },
);
const step = fc.record({
  fromEnd: fc.boolean(),
  before: changes,
  scroll: fc.constantFrom('to', 'back', 'intoView', 'top'),
  at: fc.integer({ min: 0, max: 20 }).map((share) => share / 20),
  after: changes,
});
const story = fc.tuple(fc.boolean(), fc.array(step, { minLength: 1, maxLength: 10, size: 'max' }));

for (const [keeper, declare] of Object.entries({ createFollow: test.kernel, createAnchor: test }))
  declare(
    `every scroll of the app lands under ${keeper}`,
    (page) =>
      checkProperty(
        story,
        async (given) => {
          const fault = await page.run((...given) => playStory(...given), keeper, ...given);
          assert.not(fault, fault);
        },
        6,
      ),
    propertyTimeout,
  );

test.run();
