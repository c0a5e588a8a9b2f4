import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { cases } from './cases.js';
import { chart } from './lib/chart.js';
import { number, table } from './lib/format.js';
import { installPeers } from './lib/install.js';
import { launch, measure } from './lib/measure.js';
import { inRoot } from './lib/paths.js';
import { profile } from './lib/profile.js';
import { serve } from './lib/serve.js';
import { weigh } from './lib/weigh.js';

const RUNS = 9;
const NAMES = [...cases.map(({ name }) => name), 'size'];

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

function report(name, title, text) {
  parts[name] = text;
  console.log(`${title}\n\n${text}\n`);
}

async function runCases(chosen) {
  const pages = chosen.flatMap(({ contenders }) => contenders.map(({ page }) => page));
  const server = await serve(pages, settings.profile);
  const browser = await launch();
  try {
    const preact = JSON.parse(readFileSync(inRoot('node_modules/preact/package.json'), 'utf8'));
    const chromium = (await browser.version()).split('/').pop();
    const machine = `${cpus().length} cores of ${cpus()[0].model.trim()}`;
    report('setup', 'Setup', `Chromium ${chromium}, Preact ${preact.version}, ${machine}.`);
    for (const one of chosen) {
      const results = await sample(browser, server.origin, one);
      // Figures taken under a profiler would mislead.
      if (settings.profile) continue;
      report(one.name, one.title, one.table(results));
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
const chosen = cases.filter(({ name }) => settings.names.includes(name));
if (chosen.length) await runCases(chosen);
if (settings.names.includes('size')) console.log(`Size in Brotli bytes\n\n${weigh()}\n`);
if (goals.length) report('goals', 'Goals', goalTable(goals));
if (settings.write) writeDocs();
