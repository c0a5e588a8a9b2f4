import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { align } from '../../dist/dom/moves/landing.js';
import { whoMoved } from '../../dist/dom/moves/who-moved.js';
import { hasLeft, hasReturned } from '../../dist/stores/follow/rules.js';
import { checkProperty } from '../support/property.js';

const pull = (least, most = least) => [{ least, most }];

const cases = {
  'no move': [{ moved: 0, gap: 50, pulls: pull(50) }, 'nobody'],
  'a small move, with no evidence': [{ moved: -2, gap: 22 }, 'someone'],
  'one pixel up from the end': [{ moved: -1, gap: 1 }, 'someone'],
  'pulled in to an end that came nearer': [{ moved: -80, gap: 0 }, 'browser'],
  'a move down to the end': [{ moved: 80, gap: 0 }, 'someone'],
  'where a regrown row would put it': [{ moved: -50, gap: 80, pulls: pull(80) }, 'browser'],
  'short of that': [{ moved: -20, gap: 50, pulls: pull(80) }, 'someone'],
  'beyond that': [{ moved: -60, gap: 90, pulls: pull(80) }, 'someone'],
  'there, but forward': [{ moved: 50, gap: 80, pulls: pull(80) }, 'someone'],
  'within what a text area can give': [{ moved: -30, gap: 30, pulls: pull(0, 90) }, 'browser'],
  'at the start, after all rows were replaced': [
    { moved: -1700, gap: 2700, span: 2700, pulls: pull(3000) },
    'browser',
  ],
  'elsewhere, after all rows were replaced': [
    { moved: -1200, gap: 2200, span: 2700, pulls: pull(3000) },
    'someone',
  ],
  'with a row that shifted': [{ moved: 150, shifts: [0, 150.4] }, 'browser'],
  'beside a row that shifted': [{ moved: 157, shifts: [150] }, 'someone'],
  'a pixel, where no row shifted': [{ moved: 1, shifts: [0] }, 'someone'],
  'by a share of what grew': [{ moved: 120, resized: 200 }, 'browser'],
  'by what grew, from just short of the end': [{ moved: 202, resized: 200 }, 'browser'],
  'by a little more than grew': [{ moved: 203, resized: 200 }, 'someone'],
  'by more than grew': [{ moved: 300, resized: 200 }, 'someone'],
  'against what grew': [{ moved: -120, resized: 200 }, 'someone'],
};

for (const [name, [facts, mover]] of Object.entries(cases))
  test(`who moved: ${name}`, () => assert.is(whoMoved(facts), mover));

test('growth alone is never taken for a clamp, however small the scroll', () =>
  checkProperty(
    fc.record({
      lastGap: fc.nat(500),
      growth: fc.nat(500),
      back: fc.integer({ min: 2, max: 900 }),
    }),
    async ({ lastGap, growth, back }) => {
      const facts = { moved: -back, gap: lastGap + growth + back, pulls: pull(0, growth) };
      assert.is(whoMoved(facts), 'someone');
    },
    500,
  ));

test('following ends for a move back, or one to new content far from its end', () => {
  const left = (gap, lastGap, step) => hasLeft({ gap, lastGap, step }, 150);
  assert.equal([left(22, 0, -2), left(600, 0, 300)], [true, true]);
  assert.equal([left(0, 0, -80), left(90, 0, 50), left(600, 900, 300)], [false, false, false]);
});

test('following resumes at the end as the reader saw it, but not by anchoring', () => {
  const back = (gap, lastGap, step, unsure) => hasReturned({ gap, lastGap, step }, 40, unsure);
  assert.equal(
    [back(30, 500, 470, true), back(90, 500, 500, true), back(110, 500, 480), back(0, 500, 0)],
    [true, true, true, true],
  );
  assert.equal(
    [back(500, 500, 500, true), back(520, 500, 480, true), back(30, 500, 0), back(30, 10, -20)],
    [false, false, false, false],
  );
});

test('a row is aligned by share, or by the least move that shows it', () => {
  assert.equal(
    [0, 0.5, 1].map((view) => align(500, 250, view)),
    [500, 375, 250],
  );
  const nearest = (toStart, toEnd) => align(toStart, toEnd, 'nearest');
  assert.equal([nearest(500, 250), nearest(-20, -270), nearest(100, -150)], [250, -20, 0]);
  // Taller than the view: below it, above it, and filling it.
  assert.equal([nearest(400, 700), nearest(-900, -600), nearest(-100, 200)], [400, -600, 0]);
});

test.run();
