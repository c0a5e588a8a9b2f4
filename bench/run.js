import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { cases, comparisonTable } from './cases.js';
import { chart } from './lib/chart.js';
import { number, table } from './lib/format.js';
import { installPeers } from './lib/install.js';
import { launch, measure } from './lib/measure.js';
import { inRoot } from './lib/paths.js';
import { profile } from './lib/profile.js';
import { serve } from './lib/serve.js';

const RUNS = 9;
const NAMES = cases.map(({ name }) => name);

function stop(problem) {
  console.error(`${problem}
Usage: npm run bench -- [case...] [--runs N] [--profile] [--write]
Cases: ${NAMES.join(', ')}`);
  process.exit(1);
}

function readArguments() {
  const flag = { type: 'boolean' };
  const options = { runs: { type: 'string' }, profile: flag, write: flag };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const unknown = positionals.find((name) => !NAMES.includes(name));
    if (unknown !== undefined) stop(`There is no case "${unknown}".`);
    if (!/^[1-9]\d*$/.test(values.runs ?? RUNS)) stop('--runs needs a whole number above 0.');
    if (values.write && (positionals.length || values.profile))
      stop('--write needs every case and no profiler, as the page shows one whole run.');
    return { ...values, names: positionals.length ? positionals : NAMES };
  } catch (error) {
    stop(error.message);
  }
}

const settings = readArguments();

/** Takes one sample of each contender in turn, starting each round with the next one. */
async function sample(browser, origin, { contenders, runs = RUNS, mountOnly, steps }) {
  const results = contenders.map((contender) => ({ ...contender, samples: [] }));
  const rounds = settings.profile ? 1 : Number(settings.runs ?? runs);
  for (let round = 0; round < rounds; round++) {
    for (const turn of results.keys()) {
      const result = results[(round + turn) % results.length];
      if (round >= result.runs) continue;
      const url = `${origin}/${result.page}/page.html?rows=${result.rows}&${result.query ?? ''}`;
      if (settings.profile) console.log(`${result.label}, ${number(result.rows)} rows`);
      const around = settings.profile && profile;
      result.samples.push(await measure(browser, url, { mountOnly, steps, around }));
    }
  }
  return results;
}

const goalTable = (goals) =>
  table(
    ['Figure', 'Measured', 'At most', 'Goal'],
    goals.map(({ what, measured, limit, digits }) => [
      what,
      number(measured, digits),
      number(limit, digits),
      measured <= limit ? 'met' : '**missed**',
    ]),
  );

/** The parts of the docs page that hold figures, by the name in their markers. */
const parts = {};
const goals = [];

/** The rows of every comparison with another library, which share one table on the page. */
const compared = [];

const print = (title, text) => console.log(`${title}\n\n${text}\n`);

function report({ name, title, table, compare }, results) {
  if (compare) compared.push(...compare(results));
  else parts[name] = table(results);
  print(title, parts[name] ?? comparisonTable(compare(results)));
}

async function runCases(chosen) {
  const pages = chosen.flatMap(({ contenders }) => contenders.map(({ page }) => page));
  const server = await serve(pages, settings.profile);
  const browser = await launch();
  try {
    const preact = JSON.parse(readFileSync(inRoot('node_modules/preact/package.json'), 'utf8'));
    const chromium = (await browser.version()).split('/').pop();
    const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}`;
    const rounds = settings.runs ? `, with \`--runs ${settings.runs}\`` : '';
    parts.setup = `Chromium ${chromium}, Preact ${preact.version}, ${machine}${rounds}.`;
    print('Setup', parts.setup);
    for (const one of chosen) {
      const results = await sample(browser, server.origin, one);
      // Figures taken under a profiler would mislead.
      if (settings.profile) continue;
      report(one, results);
      goals.push(...one.goals(results));
    }
  } finally {
    await browser.close();
    server.close();
  }
}

function writeDocs() {
  const path = inRoot('docs/benchmarks.md');
  let page = readFileSync(path, 'utf8');
  parts.comparisons = comparisonTable(compared);
  for (const [name, text] of Object.entries(parts)) {
    const part = new RegExp(`(<!-- ${name} -->).*?(<!-- /${name} -->)`, 's');
    if (!part.test(page)) throw new Error(`docs/benchmarks.md has no markers for "${name}".`);
    page = page.replace(part, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
  }
  writeFileSync(path, page);
  writeFileSync(inRoot('docs/benchmarks.svg'), chart(goals));
  console.log('Wrote docs/benchmarks.md and docs/benchmarks.svg.');
}

installPeers();
await runCases(cases.filter(({ name }) => settings.names.includes(name)));
// The goals are for contributors, and stay off the page.
if (goals.length) print('Goals', goalTable(goals));
if (settings.write) writeDocs();
