import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { checkProperty, propertyTimeout } from '../../support/property.js';
import { judgeScroll, playSteps, reopenChat } from './steps.rig.js';

const test = browserSuite('follow: random steps', { long: 'Random stories' });

const share = fc.integer({ min: 0, max: 40 }).map((step) => step / 40);
const height = fc.constantFrom(50, 20, 33.3, 71.7, 120, 400);
const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const list = fc.array(
  fc.oneof(
    of('append', { count: fc.integer({ min: 1, max: 4 }), height }),
    of('prepend', { count: fc.integer({ min: 1, max: 4 }), height }),
    of('remove', { at: share, count: fc.constantFrom(1, 1, 2, 9) }),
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
    style: fc.constantFrom('padding:12px 0', 'display:flex;flex-direction:column-reverse'),
    edge: fc.constant('top'),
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

const REVERSED = 'display:flex;flex-direction:column-reverse';
const change = (...list) => ({ type: 'change', list });
const one = (type, fields) => ({ type, count: 1, height: 50, ...fields });
const toTop = { type: 'scroll', to: 0 };

// Faults that long runs found, which the short one may not reach.
const cases = {
  'a row in view goes while history arrives': [
    {},
    [toTop, change(one('remove', { at: 0.05 }), one('prepend'), one('append'))],
  ],
  'a wrapper with no box lies in a reversed column': [
    { wrapper: 'display:contents', style: REVERSED },
    [toTop, change(one('append'), one('remove', { at: 0 }))],
  ],
  'fractional content shrinks under the offset': [
    { wrapper: '', style: REVERSED },
    [
      change(one('append', { height: 71.7 })),
      toTop,
      change(one('resize', { height: 400 }), one('append')),
      change(one('remove', { at: 0.025 })),
    ],
  ],
  'a correction fell short at the end before the reader left': [
    { wrapper: '', style: REVERSED, edge: 'top' },
    [
      change(one('grow', { at: 0.1, height: 71.7 }), one('remove', { at: 0 })),
      { type: 'scroll', to: 1 },
      change(one('append', { height: 71.7 })),
    ],
  ],
  'the end is pulled in after wheel input': [
    { edge: 'top' },
    [
      { type: 'scroll', to: 1 },
      { type: 'wheel', y: -120 },
      { type: 'scroll', to: 1 },
      change(one('remove', { at: 0 })),
    ],
  ],
  'the true end lies a pixel beyond the measured one': [
    { style: REVERSED, edge: 'top' },
    [
      change(one('append', { height: 71.7 }), one('resize')),
      { type: 'scroll', to: 1 },
      { type: 'wheel', y: 120 },
      change(one('prepend', { count: 2, height: 33.3 })),
    ],
  ],
  'the browser drops the fraction of an offset': [
    { edge: 'top' },
    [
      change(one('grow', { at: 0, height: 33.3 }), one('resize')),
      change(one('grow', { at: 0.05, height: 71.7 })),
      { type: 'scroll', to: 1 },
      change(one('remove', { at: 0.05 })),
      change(one('remove', { at: 0 }), one('append')),
    ],
  ],
};

for (const [name, [layout, steps]] of Object.entries(cases)) {
  test(`the row holds when ${name}`, async (page) => {
    const fault = await faultIn(page, layout, steps);
    assert.not(fault, fault);
  });
}

test.run();
