import fc from 'fast-check';
import * as assert from 'uvu/assert';
import { browserSuite } from '../../support/browser.js';
import { checkProperty, propertyTimeout } from '../../support/property.js';
import { beginStory, faultAfterMove, playStep } from './story.rig.js';

const test = browserSuite('random stories of a chat', { long: 'Random stories' });

const share = fc.integer({ min: 0, max: 24 }).map((step) => step / 24);
const height = fc.constantFrom(50, 20, 33.3, 120, 400);
const count = fc.constantFrom(1, 1, 3, 30);
const place = { at: share, near: fc.boolean() };
const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });

const edit = fc.oneof(
  of('append', { count, height }),
  of('prepend', { count, height }),
  of('remove', { ...place, count: fc.constantFrom(1, 2, 9) }),
  of('move', { ...place, to: share }),
  of('grow', { ...place, height }),
  of('load', { ...place, height }),
  of('resize', { height }),
);
const edits = (minLength) => fc.array(edit, { minLength, maxLength: 3 });
const step = fc.oneof(
  { weight: 14, arbitrary: of('change', { list: edits(1) }) },
  { weight: 2, arbitrary: of('hide', { list: edits(0) }) },
  { weight: 3, arbitrary: of('scroll', { to: fc.oneof(share, fc.constantFrom(0, 1)) }) },
  { weight: 3, arbitrary: of('jump', { at: share, list: edits(0), byIndex: fc.boolean() }) },
  { weight: 1, arbitrary: of('end', { list: edits(0) }) },
  { weight: 1, arbitrary: of('turn', { height: fc.constantFrom(50, 120) }) },
  { weight: 1, arbitrary: of('wheel', { y: fc.constantFrom(-120, -600, 120) }) },
);

/** The first fault in playing a story, if any. */
async function faultIn(page, chat, steps) {
  await page.run((chat) => beginStory(chat), chat);
  for (const [index, step] of steps.entries()) {
    if (step.type === 'wheel') await page.wheel('#log', step);
    const fault = await page.run(
      (step) =>
        step.type === 'wheel'
          ? frames(3)
              .then(() => settle('#log'))
              .then(faultAfterMove)
          : playStep(step),
      step,
    );
    const [error] = await page.takeErrors();
    if (fault || error) return `step ${index}: ${fault || error}`;
  }
}

for (const [name, virtual, counts] of [
  ['plain', false, [60, 12, 3]],
  ['virtual', true, [400, 60, 3, 60_000]],
])
  test(
    `a ${name} chat is pinned or holds its row, shows no blank, and counts the unread`,
    (page) =>
      checkProperty(
        fc.tuple(
          fc.constantFrom(...counts),
          fc.array(step, { minLength: 1, maxLength: 20, size: 'max' }),
        ),
        async ([count, steps]) => {
          const fault = await faultIn(page, { virtual, count }, steps);
          assert.not(fault, fault);
        },
        6,
      ),
    propertyTimeout,
  );

const change = (...list) => ({ type: 'change', list });
const near = (type, at, fields) => ({ type, at, near: true, count: 1, ...fields });
const prepend = (count, height) => ({ type: 'prepend', count, height });

// Faults that long runs found, which the short one may not reach.
const cases = {
  'a row that is gone to is in place already, after history in the same task': [
    { virtual: true, count: 3 },
    [{ type: 'jump', at: 0, list: [prepend(3, 50)] }],
  ],
  'a scroll to the top finds mounted rows below a spacer': [
    { virtual: true, count: 60 },
    [
      change(prepend(1, 400)),
      { type: 'hide', list: [near('move', 0.125, { to: 0.084 })] },
      { type: 'scroll', to: 0 },
    ],
  ],
  'a long wheel step leaves only the lower rows of the view mounted': [
    { virtual: true, count: 60 },
    [
      { type: 'scroll', to: 0 },
      change(prepend(30, 33.3)),
      { type: 'wheel', y: -600 },
      change(near('grow', 0.96, { height: 400 })),
    ],
  ],
  'a read row is deleted as news arrives': [
    { virtual: false, count: 60 },
    [
      { type: 'scroll', to: 0.1 },
      change({ type: 'remove', at: 0.7, count: 2 }, { type: 'append', count: 1, height: 50 }),
    ],
  ],
  'the reader scrolls to the top from a row that was held while hidden': [
    { virtual: false, count: 12 },
    [
      change(prepend(3, 20)),
      { type: 'jump', at: 0.084, list: [{ type: 'remove', at: 0.334, count: 2 }] },
      {
        type: 'hide',
        list: [
          { type: 'append', count: 1, height: 50 },
          { type: 'load', at: 0.5, height: 50 },
        ],
      },
      { type: 'scroll', to: 0 },
    ],
  ],
  'the top row goes while the browser anchors to a sliver of the one above': [
    { virtual: false, count: 60 },
    [
      { type: 'jump', at: 0.25, list: [] },
      change(near('load', 0, { height: 33.3 })),
      change(near('load', 0.084, { height: 33.3 }), near('remove', 0.417)),
    ],
  ],
};

for (const [name, [chat, steps]] of Object.entries(cases))
  test(`all is well when ${name}`, async (page) => {
    const fault = await faultIn(page, chat, steps);
    assert.not(fault, fault);
  });

test.run();
