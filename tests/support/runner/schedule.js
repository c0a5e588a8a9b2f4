import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';

// Browsers spend most of their time waiting for frames, so there are more jobs than cores.
const jobs = Number(process.env.SCROLLET_JOBS) || Math.min(2 * availableParallelism() + 1, 12);

// A browser takes seconds to start, which fewer files than this would not win back.
const filesPerBrowser = 5;

// The slowest files start first, so that none is left running alone at the end. A file's length is
// a fair guess at its time, except for these.
const slow = /\/demo\/|\/(landing|leaks|pairs|random|restore|together)\.test/;
const weightOf = (file) => statSync(file).size * (slow.test(file) ? 10 : 1);

/** Runs `nodeJobs`, and `browserFiles` in each engine, whose browsers share one list of files. */
export function schedule({ nodeJobs, browserFiles, engines, runBrowser }) {
  const sorted = browserFiles.toSorted((a, b) => weightOf(b) - weightOf(a));
  const queues = engines.map((engine) => ({ engine, files: [...sorted], browsers: 0 }));
  const waiting = [...nodeJobs];

  /** Starts a browser for the engine that is furthest behind, if one needs it. */
  function nextBrowser() {
    const share = ({ files, browsers }) => files.length / (browsers + 1);
    const [queue] = queues
      .filter(({ files, browsers }) => files.length > browsers * filesPerBrowser)
      .sort((a, b) => share(b) - share(a));
    if (!queue) return;
    queue.browsers++;
    return runBrowser(queue.files, queue.engine).then(() => queue.browsers--);
  }

  const nextNodeJob = () => waiting.shift()?.();

  async function work(prefer, otherwise) {
    const next = () => prefer() ?? otherwise();
    for (let job = next(); job; job = next()) await job;
  }

  // Node's jobs keep a core busy, so they run one by one beside the browsers while those last.
  const others = Array.from({ length: jobs - 1 }, () => work(nextBrowser, nextNodeJob));
  return Promise.all([...others, work(nextNodeJob, nextBrowser)]);
}
