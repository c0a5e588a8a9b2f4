import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { browserSuite } from '../support/browser.js';
import { checkProperty, propertyTimeout } from '../support/property.js';

const test = browserSuite('follow: random steps', { rig: ['chat', 'chat-steps'] });

const share = fc.integer({ min: 0, max: 40 }).map((step) => step / 40);
const height = fc.constantFrom(50, 20, 33.3, 71.7, 120, 400);
const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const list = fc.array(
  fc.oneof(
    of('append', { count: fc.integer({ min: 1, max: 4 }), height }),
    of('prepend', { count: fc.integer({ min: 1, max: 4 }), height }),
    of('remove', { at: share }),
    of('grow', { at: share, height }),
    of('resize', { height }),
  ),
  { minLength: 1, maxLength: 4 },
);
const step = fc.oneof(
  { weight: 20, arbitrary: of('change', { list }) },
  { weight: 2, arbitrary: of('hide', { list }) },
  { weight: 5, arbitrary: of('scroll', { to: fc.oneof(share, fc.constantFrom(0, 1)) }) },
  { weight: 1, arbitrary: of('wheel', { y: fc.constantFrom(-120, -30, 120) }) },
);
const layout = fc.record(
  {
    wrapper: fc.constantFrom('', 'display:flex;flex-direction:column;gap:7px', 'display:contents'),
    count: fc.constantFrom(40, 12, 3),
  },
  { requiredKeys: [] },
);

/** The first fault in playing the steps, if any. */
async function faultIn(page, layout, steps) {
  await page.run((layout) => reopenChat(layout), layout);
  for (const step of steps) {
    let fault;
    if (step.type === 'wheel') {
      await page.wheel('#log', step);
      fault = await page.run(() => settle('#log').then(judgeScroll));
    } else fault = await page.run((step) => playSteps([step]), step);
    if (fault) return fault;
  }
}

test(
  'a following chat is pinned and a released reader holds, in every painted frame',
  (page) =>
    checkProperty(
      fc.tuple(layout, fc.array(step, { minLength: 1, maxLength: 30, size: 'max' })),
      async ([layout, steps]) => {
        const fault = await faultIn(page, layout, steps);
        assert.not(fault, fault);
      },
      8,
    ),
  propertyTimeout,
);

test.run();
