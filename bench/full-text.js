// The case for a virtual list's hidden text.
import { median, number, table } from './lib/format.js';

const PHASES = {
  work: 'Mounting and building',
  append: 'An append in each of 60 frames',
  jump: 'A jump to the other end',
};

const cost = ({ samples }, phase, meter) => median(samples.map((sample) => sample[phase][meter]));

export const fullText = {
  name: 'full-text',
  title: 'A log of 200,000 lines with `fullText`',
  runs: 5,
  steps: ['append', 'jump'],
  contenders: [{ label: 'Scrollet', page: 'updates/full-text', rows: 200_000 }],
  table: ([log]) =>
    table(
      ['', 'Milliseconds', 'Calls of `getText`', 'Tasks over 50 ms'],
      Object.entries(PHASES).map(([phase, label]) => [
        label,
        ...['task', 'reads', 'longTasks'].map((meter) => number(cost(log, phase, meter))),
      ]),
    ),
  goals: ([log]) =>
    Object.entries(PHASES).map(([phase, label]) => ({
      what: `\`fullText\`, ${label.toLowerCase()}: tasks over 50 ms`,
      measured: cost(log, phase, 'longTasks'),
      limit: 0,
    })),
};
