// Runs the test files that tests/run.js hands it, one at a time, and reports back.
import { once } from 'node:events';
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

async function takeFile() {
  const [[message]] = await Promise.all([once(process, 'message'), tell('ready')]);
  file = message.file ?? file;
  return !!message.file;
}

while (await takeFile()) {
  const start = Date.now();
  const suites = [];
  globalThis.UVU_QUEUE[0] = suites;
  process.env.SCROLLET_WORKER_FILE = file;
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
  await tell('time', { of: 'file', name: file, milliseconds: Date.now() - start });
}

await closeBrowsers();
await tell('done');
// A timer or server that a test left behind must not hold up the run.
process.stdout.write('', () => process.exit());
