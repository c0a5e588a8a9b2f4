// Seeded stories of a grid. SCROLLET_RUNS makes the run longer.
import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { checkProperty, propertyTimeout } from '../../support/property.js';
import { gridFaultIn } from './story.rig.js';

const test = browserSuite('stories of a grid', { long: 'Random stories' });

const setting = fc.record({
  count: fc.constantFrom(30, 600),
  headers: fc.boolean(),
  style: fc.constantFrom('', 'grid-auto-rows:125px'),
});
const step = fc.record({
  type: fc.constantFrom('columns', 'insert', 'remove', 'scroll', 'nudge', 'jump'),
  at: fc.integer({ min: 0, max: 20 }).map((twentieths) => twentieths / 20),
  count: fc.constantFrom(1, 2, 3, 5, 27, 60),
});

test(
  'cards keep their columns, nothing is blank, and the card being read holds',
  (page) =>
    checkProperty(
      fc.tuple(setting, fc.array(step, { minLength: 1, maxLength: 15, size: 'max' })),
      async (story) => {
        const fault = await page.run((story) => gridFaultIn(...story), story);
        assert.not(fault, fault);
      },
      8,
    ),
  propertyTimeout,
);

test.run();
