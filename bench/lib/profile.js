const SHOWN = 12;

function print(title, times) {
  const top = [...times].sort((a, b) => b[1] - a[1]).slice(0, SHOWN);
  const list = top.map(([name, time]) => `${name} ${(time / 1000).toFixed(1)}`).join(', ');
  console.log(`  ${title}: ${list}`);
}

const add = (times, name, time) => times.set(name, (times.get(name) ?? 0) + time);

/** The main thread's CPU time by kind of work, each without what is nested in it. */
function browserTimes(events) {
  const { pid, tid } = events.find(({ name }) => name === 'FireAnimationFrame');
  const slices = events
    .filter((event) => event.pid === pid && event.tid === tid && event.tdur)
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);
  const times = new Map();
  const open = [];
  for (const slice of slices) {
    while (open.length && open.at(-1).ts + open.at(-1).dur <= slice.ts) open.pop();
    add(times, slice.name, slice.tdur);
    if (open.length) add(times, open.at(-1).name, -slice.tdur);
    open.push(slice);
  }
  return times;
}

/** Sampled by the wall clock, so only the proportions hold on a busy machine. */
function scriptTimes({ nodes, samples }, interval) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const times = new Map();
  for (const id of samples) {
    const { functionName, lineNumber } = frames.get(id);
    if (/^\((idle|program)\)$/.test(functionName)) continue;
    add(times, lineNumber < 0 ? functionName : `${functionName}:${lineNumber + 1}`, interval);
  }
  return times;
}

/** Runs a phase and prints where its time went, in milliseconds. */
export async function profile(tab, phase, run) {
  const interval = 500;
  const session = await tab.createCDPSession();
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval });
  await tab.tracing.start({
    categories: ['-*', 'devtools.timeline', 'disabled-by-default-devtools.timeline'],
  });
  await session.send('Profiler.start');
  await run();
  const stopped = await session.send('Profiler.stop');
  const { traceEvents } = JSON.parse(Buffer.from(await tab.tracing.stop()).toString());
  print(`${phase}, browser`, browserTimes(traceEvents));
  print(`${phase}, script`, scriptTimes(stopped.profile, interval));
}
