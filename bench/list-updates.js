// The cases for a virtual list whose items change.
import { median, number, table } from './lib/format.js';

/** How many of each the page makes. */
const UPDATES = 30;
const LENGTHS = [10_000, 100_000, 1_000_000];
const STEPS = {
  append: 'Append',
  prepend: 'Prepend',
  stream: 'Stream',
  cap: 'Capped log',
  jump: 'Far jump',
};
const TIMED = { mount: 'Mount', ...STEPS };

const goal = (what, measured, limit) => ({ what, measured, limit, digits: 2 });
const times = ({ samples }, phase) =>
  samples.map((sample) => sample[phase].task / (phase in STEPS ? UPDATES : 1));
const heap = ({ samples }) => median(samples.map((sample) => sample.heap)) / 1e6;
// Round by round, as a machine's speed drifts during a run.
const ratio = (one, other, phase) =>
  median(times(one, phase).map((own, round) => own / times(other, phase)[round]));

export const listUpdates = {
  name: 'updates',
  title: 'Changing the items of a virtual list',
  runs: 5,
  steps: Object.keys(STEPS),
  contenders: LENGTHS.flatMap((rows) => [
    { label: 'Scrollet', page: 'updates/scrollet', rows },
    { label: 'virtua', page: 'updates/peer', rows },
  ]),
  table: (contenders) =>
    table(
      ['', 'Items', ...Object.values(TIMED), 'Heap, MB'],
      contenders.map((contender) => [
        contender.label,
        number(contender.rows),
        ...Object.keys(TIMED).map((phase) => number(median(times(contender, phase)), 1)),
        number(heap(contender), 1),
      ]),
    ),
  goals(contenders) {
    const [ours, theirs] = contenders.slice(-2);
    return Object.entries(TIMED).flatMap(([phase, label]) => {
      const what = `\`VirtualList\`, ${label.toLowerCase()}: a million items against`;
      return [
        goal(`${what} 10,000`, ratio(ours, contenders[0], phase), 1.3),
        goal(`${what} virtua`, ratio(ours, theirs, phase), 1.25),
      ];
    });
  },
};

export const cappedLog = {
  name: 'capped-log',
  title: 'A capped log, by the keys that it has seen',
  runs: 1,
  contenders: [250_000, 1_000_000].map((rows) => ({
    label: 'Scrollet',
    page: 'updates/capped',
    rows,
  })),
  table: (contenders) =>
    table(
      ['Keys', 'Heap, MB'],
      contenders.map((contender) => [number(contender.rows), number(heap(contender), 2)]),
    ),
  goals: ([few, many]) => [
    goal(
      '`VirtualList`: heap of a capped log after four times the keys',
      heap(many) / heap(few),
      1.1,
    ),
  ],
};
