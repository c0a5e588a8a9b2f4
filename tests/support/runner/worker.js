// Runs the test files named in its arguments and reports to tests/run.js.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { closeBrowsers } from '../launch.js';
import { tell } from './tell.js';

// Makes uvu queue its suites instead of running them. It reads this when first imported.
globalThis.UVU_DEFER = 1;
register('./resolve-uvu.js', import.meta.url);
const { reportError, unstarted } = await import('./uvu.js');

let file;
process.on('uncaughtException', (error) => reportError(`Uncaught in Node during ${file}`, error));

for (file of process.argv.slice(2)) {
  const suites = [];
  globalThis.UVU_QUEUE[0] = suites;
  await tell('step', { name: file });
  try {
    await import(pathToFileURL(file));
    if (unstarted.size) throw new Error('A suite never calls test.run().');
  } catch (error) {
    await reportError(`Loading ${file}`, error);
  }
  unstarted.clear();

  if (suites.length && !process.env.SCROLLET_WORKER_ENGINE) console.log(file);
  for (const run of suites) {
    const [errors, passed, , total] = await run();
    const text = errors === true ? '' : errors;
    await tell('result', { file, passed, failed: total - passed, text });
  }
}

await closeBrowsers();
await tell('done');
// A timer or server that a test left behind must not hold up the run.
process.stdout.write('', () => process.exit());
