import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { guard } from '../guard.js';
import { defaultTimeout } from '../timeout.js';

// Lets a worker's own timeout, which gives the better message, fire first.
const grace = 15_000;

/** Prints a child's output under a label, and leaves none of its processes behind. */
async function supervise(child, label) {
  const group = guard();
  group.watch(child);
  for (const input of [child.stdout, child.stderr])
    createInterface({ input }).on('line', (line) => console.log(`${label.padEnd(8)} | ${line}`));
  const closed = once(child, 'close');
  const [code, signal] = await once(child, 'exit');
  await group.stop();
  await closed;
  return signal ?? code;
}

/**
 * Runs test files in one new process: with an engine, they share one browser. It takes them out of
 * `files` as it goes, so several processes can share a list.
 */
export async function runFiles(files, report, engine) {
  const label = engine ?? 'node';
  const worker = fork(new URL('worker.js', import.meta.url), {
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    env: { ...process.env, SCROLLET_WORKER_ENGINE: engine ?? '' },
  });

  // Taken now, so that a process which cannot start still shortens the list.
  const first = files.splice(0, 1);
  let step = first[0];
  let ending = 'exited';
  let watchdog;
  worker.on('message', (message) => {
    if (message.type === 'done') ending = 'done';
    else if (message.type === 'ready') worker.send({ file: first.shift() ?? files.shift() });
    else if (message.type !== 'step') report.add(label, message);
    else {
      step = message.name;
      // A timer inside the worker cannot interrupt an endless loop.
      clearTimeout(watchdog);
      watchdog = setTimeout(
        () => {
          ending = 'hung and was killed';
          worker.kill('SIGKILL');
        },
        (message.timeout ?? defaultTimeout) + grace,
      );
    }
  });

  const status = await supervise(worker, label);
  clearTimeout(watchdog);
  if (ending === 'done') return;
  const text = `  FAIL  The process ${ending} (${status}) during "${step}". The rest of its file did not run.\n`;
  report.add(label, { type: 'result', failed: 1, text });
}
