// A followed log with `fullText`: building its hidden text, appending to it and jumping in it.
import { signal } from '@preact/signals';
import { Follow, VirtualList } from 'scrollet';
import { fullText } from 'scrollet/extras';
import { app, drive, everyFrame, expect, indexes } from '../shared/drive.js';

const lines = signal(indexes);
const list = { current: null };
const textOf = (line) => `compiled src/module-${line}.c in ${line % 180} ms`;

function getText(line) {
  bench.counts.reads++;
  return textOf(line);
}

const hiddenText = () =>
  [...app.querySelectorAll('[aria-hidden] > div')]
    .map((host) => host.shadowRoot.textContent)
    .join();

/** The text catches up after a rest of 200 ms. */
async function caughtUp() {
  for (let reads; reads !== bench.counts.reads; ) {
    reads = bench.counts.reads;
    await new Promise((resolve) => setTimeout(resolve, 400));
  }
}

const step = (work, line) => ({
  prepare() {},
  work: () => work().then(caughtUp),
  check: () => expect(hiddenText().includes(textOf(line())), `line ${line()} can be found`),
});

const append = () => {
  lines.value = [...lines.value, lines.value.length];
};

const isShown = signal(false);
const Log = () =>
  isShown.value && (
    <Follow class="log">
      <VirtualList
        extras={[fullText]}
        items={lines}
        getText={getText}
        estimate={20}
        storeRef={list}
      >
        {textOf}
      </VirtualList>
    </Follow>
  );

drive(() => <Log />, {
  ...step(
    async () => {
      isShown.value = true;
    },
    () => lines.value.length - 500,
  ),
  steps: {
    append: step(
      () => everyFrame(60, append),
      () => 0,
    ),
    jump: step(
      () => list.current.scrollToIndex(0),
      () => lines.value.length - 1,
    ),
  },
});

Object.assign(bench.counts, { reads: 0, longTasks: 0 });
new PerformanceObserver((entries) => {
  bench.counts.longTasks += entries.getEntries().length;
}).observe({ type: 'longtask' });
