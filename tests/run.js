// Usage: node tests/run.js [word...]. The settings are listed in docs/testing.md.
import { existsSync, readdirSync } from 'node:fs';
import { engines } from './support/engines.js';
import { root } from './support/root.js';
import { installChromium } from './support/runner/install-chromium.js';
import { runFiles } from './support/runner/jobs.js';
import { createReport } from './support/runner/report.js';
import { schedule } from './support/runner/schedule.js';

process.chdir(root);

const words = process.argv.slice(2);
// The workers run the long tests of files that were asked for.
process.env.SCROLLET_NAMED = words.join(' ');
const isChosen = (path) => !words.length || words.some((word) => path.includes(word));

function testFiles(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true })
    .map((file) => `${folder}/${file}`)
    .filter((path) => path.endsWith('.test.js') && isChosen(path))
    .sort();
}

function requireEngines() {
  try {
    if (!engines().length) installChromium();
    return engines();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

const unitFiles = testFiles('tests/unit');
const packageFiles = testFiles('tests/package');
const browserFiles = testFiles('tests/browser');
const chosenEngines = browserFiles.length || packageFiles.length ? requireEngines() : [];
const report = createReport(browserFiles.length ? chosenEngines : []);

if (browserFiles.length) console.log(`Testing in ${chosenEngines.join(', ')}.`);

// A process each, because these files install DOM globals and change the environment.
const nodeJobs = [...packageFiles, ...unitFiles].map((file) => () => runFiles([file], report));

await schedule({
  nodeJobs,
  browserFiles,
  engines: chosenEngines,
  runBrowser: (files, engine) => runFiles(files, report, engine),
});
process.exitCode = report.print() ? 0 : 1;
