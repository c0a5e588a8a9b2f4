import { engineNames } from '../engines.js';

function printList(title, lines) {
  if (lines.length) console.log(`\n${title}\n${lines.map((line) => `  ${line}`).join('\n')}`);
}

/** Gathers the workers' messages into the summary that ends a run. */
export function createReport(engines) {
  const start = Date.now();
  const totals = new Map();
  const versions = new Map();
  const limited = new Set();
  const skipped = new Set();
  const left = new Map();
  const failures = [];
  const times = [];

  function count(label, { passed = 0, failed = 0, file = '', text }) {
    const total = totals.get(label) ?? { passed: 0, failed: 0 };
    totals.set(label, { passed: total.passed + passed, failed: total.failed + failed });
    if (text) failures.push(`[${label}] ${file}\n${text}`);
  }

  function add(label, message) {
    if (message.type === 'result') count(label, message);
    if (message.type === 'time') times.push({ label, ...message });
    if (message.type === 'engine') versions.set(message.engine, message.version);
    if (message.type === 'limited') limited.add(message.text);
    if (message.type === 'left') left.set(message.reason, (left.get(message.reason) ?? 0) + 1);
    if (message.type === 'skipped') skipped.add(message.text);
  }

  const slowest = (kind) =>
    times
      .filter(({ of }) => of === kind)
      .sort((a, b) => b.milliseconds - a.milliseconds)
      .map(
        ({ label, name, milliseconds }) =>
          `${(milliseconds / 1000).toFixed(1).padStart(6)}  ${label.padEnd(8)} ${name}`,
      );

  /** Returns whether the run succeeded. */
  function print() {
    const sum = (key) => [...totals.values()].reduce((all, total) => all + total[key], 0);
    const fail = (text) => count('runner', { failed: 1, text: `  FAIL  ${text}` });
    if (process.env.CI && skipped.size) fail('test.skip and test.only are not allowed in CI.');
    if (!sum('passed') && !sum('failed') && !limited.size) fail('No test matched.');

    for (const failure of failures) console.log(`\n${failure.trimEnd()}`);
    if (process.env.SCROLLET_TIMES) {
      printList('Seconds per file:', slowest('file'));
      printList('Slowest tests:', slowest('test').slice(0, 20));
    }
    printList('Limited to some engines:', [...limited].sort());
    printList(
      'Left to CI. To run these too: SCROLLET_ALL=1 npm test',
      [...left].map(([reason, tests]) => `${reason}: ${tests}`).sort(),
    );
    printList('Skipped:', [...skipped]);
    printList(
      'Engines:',
      engineNames
        .filter((engine) => engines.length || versions.has(engine))
        .map((engine) => {
          const absence = engines.includes(engine) ? 'not started' : 'not run';
          return `${engine} ${versions.get(engine) ?? `(${absence})`}`;
        }),
    );
    if (engines.length && !process.env.SCROLLET_ENGINES)
      console.log(
        `  One engine is the default. For all three: SCROLLET_ENGINES=${engineNames} npm test`,
      );
    printList(
      `Results, after ${Math.round((Date.now() - start) / 1000)} s:`,
      [...totals].map(([label, { passed, failed }]) => `${label}: ${passed} of ${passed + failed}`),
    );
    console.log(`\n${sum('passed')} passed, ${sum('failed')} failed`);
    return sum('failed') === 0;
  }

  return { add, print };
}
