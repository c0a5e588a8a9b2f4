import puppeteer from 'puppeteer-core';
import { executableOf } from '../../tests/support/engines.js';

/** Not the tests' browser, whose pages have every observer call wrapped. */
export function launch() {
  return puppeteer.launch({
    executablePath: executableOf('chromium'),
    pipe: true,
    networkEnabled: false,
    defaultViewport: { width: 800, height: 600 },
    timeout: 90_000,
    protocolTimeout: 300_000,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      // Chromium refuses to start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  });
}

async function readMeters(tab, session) {
  const { metrics } = await session.send('Performance.getMetrics');
  const read = (name) => metrics.find((metric) => metric.name === name).value;
  return {
    task: read('TaskDuration') * 1000,
    script: read('ScriptDuration') * 1000,
    layout: (read('LayoutDuration') + read('RecalcStyleDuration')) * 1000,
    layouts: read('LayoutCount'),
    ...(await tab.evaluate('bench.counts')),
  };
}

/** Script objects, and the browser's own that they can keep alive, such as observer entries. */
async function readHeap(session) {
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize = 0 } = await session.send('Runtime.getHeapUsage');
  return usedSize + embedderHeapUsedSize;
}

/**
 * Loads a page in a new tab and returns what each of its phases cost.
 * `around(tab, phase, run)` may wrap the timed phases. `steps` name further pieces of work.
 */
export async function measure(
  browser,
  url,
  { mountOnly, steps = [], around = (_tab, _phase, run) => run() },
) {
  const tab = await browser.newPage();
  try {
    const errors = [];
    tab.on('pageerror', (error) => errors.push(error));
    const session = await tab.createCDPSession();
    await tab.goto(url, { timeout: 0 });
    // CPU time of the main thread, which other work on the machine hardly changes.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });

    const call = async (phase) => {
      if (!errors.length) await tab.evaluate(`bench.${phase}()`);
      if (errors.length) throw errors[0];
    };
    const time = async (phase) => {
      const before = await readMeters(tab, session);
      await around(tab, phase, () => call(phase));
      const after = Object.entries(await readMeters(tab, session));
      return Object.fromEntries(after.map(([name, value]) => [name, value - (before[name] ?? 0)]));
    };

    const empty = await readHeap(session);
    const sample = { mount: await time('mount') };
    if (!mountOnly) {
      await call('prepare');
      sample.work = await time('work');
      await call('check');
      for (const step of steps) {
        await call(`steps.${step}.prepare`);
        // So that what preparing left behind is not collected while the clock runs.
        await session.send('HeapProfiler.collectGarbage');
        sample[step] = await time(`steps.${step}.work`);
        await call(`steps.${step}.check`);
      }
      sample.heap = (await readHeap(session)) - empty;
    }
    sample.unmount = await time('unmount');
    return sample;
  } catch (error) {
    throw new Error(`${url}: ${error.message}`, { cause: error });
  } finally {
    await tab.close();
  }
}
