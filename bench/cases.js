// Each case lists its contenders and turns their samples into a table and into goals.
import { fullText } from './full-text.js';
import { median, number, table } from './lib/format.js';
import { cappedLog, listUpdates } from './list-updates.js';

const PHASES = ['mount', 'work', 'unmount'];
const STREAMED_FRAMES = 90;

/** The median of one meter, added up over some phases. */
const cost = ({ samples }, meter, phases = PHASES) =>
  median(samples.map((sample) => phases.reduce((sum, phase) => sum + sample[phase][meter], 0)));
const heapPerRow = ({ samples, rows }) => median(samples.map(({ heap }) => heap)) / rows;

/** `measured` meets a goal when it is at most `limit`. Those with a `peer` go in the chart. */
const goal = (what, measured, limit, more) => ({ what, measured, limit, digits: 2, ...more });
const count = (what, measured, limit) => goal(what, measured, limit, { digits: 0 });

/** Sets out the rows that the `compare` of one or more cases gives. */
export const comparisonTable = (rows) =>
  table(
    [
      '',
      'Ratio',
      'Timed',
      'Range',
      'Layout',
      'Mount',
      'Scroll',
      'Unmount',
      'Heap',
      'Renders',
      'Observers',
    ],
    rows,
  );

/** Scrollet beside a peer, and beside `others`, which are labels by page. */
function comparison({
  name,
  title,
  subject,
  rows,
  peer,
  limit,
  others = {},
  timed = PHASES,
  more,
}) {
  const time = (contender) => cost(contender, 'task', timed);
  const times = (contender) => contender.samples.map((sample) => time({ samples: [sample] }));
  const spread = (contender) =>
    `${number(Math.min(...times(contender)))}-${number(Math.max(...times(contender)))}`;
  // Round by round, as a machine's speed drifts during a run.
  const ratio = (one, other) => median(times(one).map((own, round) => own / times(other)[round]));
  return {
    name,
    title,
    contenders: [
      { label: 'Scrollet', page: `${name}/scrollet`, rows },
      { label: peer, page: `${name}/peer`, rows },
      ...Object.entries(others).map(([page, label]) => ({ label, page: `${name}/${page}`, rows })),
    ],
    compare: (contenders) =>
      contenders.map((contender, index) => [
        index ? contender.label : `**${subject}**`,
        contender.label === peer ? '' : number(ratio(contender, contenders[1]), 2),
        number(time(contender)),
        spread(contender),
        ...[
          cost(contender, 'layout', timed),
          ...PHASES.map((phase) => cost(contender, 'task', [phase])),
          heapPerRow(contender),
          cost(contender, 'renders', ['work']),
          cost(contender, 'observers'),
        ].map((value) => number(value)),
      ]),
    goals: ([ours, theirs, ...rest]) => [
      goal(`${subject}: time against ${peer}`, ratio(ours, theirs), limit, { subject, peer }),
      ...(more?.({ ours, theirs, rest, ratio }) ?? []),
    ],
  };
}

const inView = comparison({
  name: 'in-view',
  title: '10,000 `useInView` rows',
  subject: '`useInView`',
  rows: 10_000,
  peer: 'react-intersection-observer',
  limit: 1,
  others: { mini: 'Mini `useInView`', bare: 'One bare observer' },
  more: ({ ours, theirs, rest: [mini, least], ratio }) => [
    goal(`Mini \`useInView\`: time against ${theirs.label}`, ratio(mini, theirs), 0.95, {
      subject: 'Mini `useInView`',
      peer: theirs.label,
    }),
    goal('`useInView`: time against one bare observer', ratio(ours, least), 1.1, {
      subject: '`useInView`',
      peer: 'one bare observer',
    }),
    goal(`\`useInView\`: heap against ${theirs.label}`, heapPerRow(ours) / heapPerRow(theirs), 1),
  ],
});

const waypoint = comparison({
  name: 'waypoint',
  title: '2,000 `Waypoint`s',
  subject: '`Waypoint`',
  rows: 2000,
  peer: 'react-waypoint',
  limit: 0.6,
});

const chat = comparison({
  name: 'chat',
  title: 'A stream into a chat of 5,000 rows',
  subject: '`useFollow`',
  rows: 5000,
  peer: 'use-stick-to-bottom',
  limit: 0.9,
  others: { virtual: '`useFollow` with `VirtualList`', bare: 'One bare observer' },
  timed: ['work'],
  more: ({ ours, theirs, rest: [virtual], ratio }) => [
    goal(
      `\`useFollow\` with \`VirtualList\`: time against ${theirs.label}`,
      ratio(virtual, theirs),
      0.35,
      {
        subject: '`useFollow` with `VirtualList`',
        peer: theirs.label,
      },
    ),
    count('`useFollow`: renders during a stream', cost(ours, 'renders', ['work']), 0),
  ],
});

const virtual = comparison({
  name: 'virtual',
  title: 'Scrolling up through 100,000 uneven rows',
  subject: '`VirtualList`',
  rows: 100_000,
  peer: 'virtua',
  limit: 1,
  timed: ['work'],
});

const grid = comparison({
  name: 'grid',
  title: 'Scrolling up through a grid of 100,000 cards',
  subject: '`VirtualList` with `grid`',
  rows: 100_000,
  peer: 'react-virtuoso',
  limit: 1,
  timed: ['work'],
});

const lazy = comparison({
  name: 'lazy',
  title: '2,000 `Lazy` cards',
  subject: '`Lazy`',
  rows: 2000,
  peer: 'react-lazyload',
  limit: 0.6,
});

const lazyImage = comparison({
  name: 'lazy-image',
  title: '2,000 `LazyImage`s',
  subject: '`LazyImage`',
  rows: 2000,
  peer: 'react-lazy-load-image-component',
  limit: 1,
});

const perFrame = (contender, meter) => cost(contender, meter, ['work']) / STREAMED_FRAMES;
const bySeries = (contenders) =>
  [...new Set(contenders.map(({ label }) => label))].map((label) =>
    contenders.filter((contender) => contender.label === label),
  );

const chatLength = {
  name: 'chat-length',
  title: 'The same stream, by the length of the chat',
  runs: 3,
  contenders: Object.entries({
    'reader scrolled up': 'away',
    'rows as direct children': 'direct',
    'direct children, scrolled up': 'direct&away',
  }).flatMap(([label, query]) =>
    [500, 5000].map((rows) => ({ label, page: 'chat/scrollet', rows, query })),
  ),
  table: (contenders) =>
    table(
      ['', 'Rows', 'Script a frame', 'Main thread a frame', 'Mount'],
      contenders.map((contender) => [
        contender.label,
        number(contender.rows),
        number(perFrame(contender, 'script'), 2),
        number(perFrame(contender, 'task'), 2),
        number(cost(contender, 'task', ['mount'])),
      ]),
    ),
  goals: (contenders) =>
    bySeries(contenders).map(([short, long]) =>
      goal(
        `\`useFollow\`, ${short.label}: script for ten times the rows`,
        perFrame(long, 'script') / perFrame(short, 'script'),
        2,
      ),
    ),
};

const perRow = (contender, phase) => (cost(contender, 'task', [phase]) * 1000) / contender.rows;

const growth = {
  name: 'growth',
  title: 'Mounting and unmounting, by the number of elements',
  runs: 3,
  mountOnly: true,
  contenders: Object.entries({
    '`useInView`': 'in-view',
    '`Waypoint`': 'waypoint',
    '`Lazy`': 'lazy',
    '`LazyImage`': 'lazy-image',
  }).flatMap(([label, name]) =>
    [1000, 10_000, 100_000].map((rows) => ({
      label,
      page: `${name}/scrollet`,
      rows,
      // Seconds of work vary little, and repeating them would double the whole run.
      runs: rows > 10_000 ? 1 : undefined,
    })),
  ),
  table: (contenders) =>
    table(
      ['', 'Elements', 'Mount, µs each', 'Unmount, µs each', 'Layouts on mounting'],
      contenders.map((contender) => [
        contender.label,
        number(contender.rows),
        number(perRow(contender, 'mount'), 1),
        number(perRow(contender, 'unmount'), 1),
        number(cost(contender, 'layouts', ['mount'])),
      ]),
    ),
  goals(contenders) {
    const steps = bySeries(contenders).flatMap((series) =>
      series.slice(1).map((larger, index) => [series[index], larger]),
    );
    const steepest = (phase) =>
      Math.max(...steps.map(([smaller, larger]) => perRow(larger, phase) / perRow(smaller, phase)));
    const layouts = contenders.map((contender) => cost(contender, 'layouts', ['mount']));
    return [
      // Linear growth gives 1, and quadratic growth 10.
      goal('Mounting: time per element for ten times as many, at worst', steepest('mount'), 2),
      goal('Unmounting: the same', steepest('unmount'), 2),
      count('Layouts on mounting a list of any length', Math.max(...layouts), 5),
    ];
  },
};

const BUSY_FRAMES = 60;

/** The time for the changes, round by round against the page with no chat. */
function besideNoChat(contender, [none]) {
  const times = ({ samples }) => samples.map(({ work }) => work.task);
  return median(times(contender).map((time, round) => time / times(none)[round]));
}
const layoutsPerFrame = (contender) => cost(contender, 'layouts', ['work']) / BUSY_FRAMES;

const busy = {
  name: 'busy',
  title: 'Twenty cells change in each frame, beside idle chats',
  contenders: Object.entries({
    'No chat': 'chats=0',
    '1 chat, following': 'chats=1',
    '1 chat, scrolled away': 'chats=1&away',
    '50 chats, following': 'chats=50',
    '50 chats, scrolled away': 'chats=50&away',
  }).map(([label, query]) => ({ label, page: 'busy/scrollet', rows: 40, query })),
  table: (results) =>
    table(
      ['', 'Time', 'Against no chat', 'Layouts a frame'],
      results.map((one) => [
        one.label,
        number(cost(one, 'task', ['work'])),
        number(besideNoChat(one, results), 2),
        number(layoutsPerFrame(one), 1),
      ]),
    ),
  goals(results) {
    const chats = results.slice(1);
    const times = chats.map((one) => besideNoChat(one, results));
    return [
      goal('A busy page beside idle chats, against none', Math.max(...times), 1.2),
      count('Its layouts a frame', Math.round(Math.max(...chats.map(layoutsPerFrame))), 1),
    ];
  },
};

const IDLE_METERS = { timers: 'Timers', frames: 'Frames', reads: 'Layout reads' };

const idle = {
  name: 'idle',
  title: 'Three idle seconds on a page that uses every feature',
  runs: 1,
  contenders: [{ label: 'Scrollet', page: 'idle/scrollet', rows: 100 }],
  table: ([page]) =>
    table(
      [...Object.values(IDLE_METERS), 'Layouts', 'Renders', 'Observers on the page'],
      [
        [
          ...[...Object.keys(IDLE_METERS), 'layouts', 'renders'].map((meter) =>
            number(cost(page, meter, ['work'])),
          ),
          number(cost(page, 'observers', ['mount'])),
        ],
      ],
    ),
  goals: ([page]) => [
    count(
      'An idle page: timers, frames and layout reads',
      Object.keys(IDLE_METERS).reduce((sum, meter) => sum + cost(page, meter, ['work']), 0),
      0,
    ),
  ],
};

export const cases = [
  inView,
  waypoint,
  chat,
  chatLength,
  virtual,
  grid,
  listUpdates,
  cappedLog,
  fullText,
  lazy,
  lazyImage,
  growth,
  busy,
  idle,
];
