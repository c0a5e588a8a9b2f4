import { computed, effect, signal } from '@preact/signals';
import { capRows, countUnread, keepPlace } from 'scrollet/extras';
import { createFollow, createInView, mergeRefs } from 'scrollet/mini/core';
import { Switch } from './parts/switch.jsx';

const SENSORS = ['fern-house', 'orchid-room', 'palm-court', 'seed-store', 'lily-pond'];

// These are the framework-free kernels. Preact draws the frame and never sees a row.
const follow = createFollow({ max: 200 }, capRows, countUnread, keepPlace);
const view = createInView();
const paused = signal(false);
const running = computed(() => view.inView.value && !paused.value);
const written = signal(0);
const jumpLabel = computed(() => {
  if (follow.following.value) return 'Following';
  return follow.unread.value ? `Jump to ${follow.unread.value} new` : 'Jump to latest';
});
let stopWriting;

function writeLine(log) {
  const number = ++written.value;
  const degrees = 22 + Math.sin(number * 1.7) * 7;
  const row = document.createElement('div');
  row.dataset.level = degrees > 28.5 ? 'warn' : 'info';
  row.textContent = [
    `${number}`.padStart(5, '0'),
    row.dataset.level,
    SENSORS[number % SENSORS.length].padEnd(11),
    `${degrees.toFixed(1)} °C`,
  ].join('  ');
  log.append(row);
}

function write(log) {
  stopWriting?.();
  if (!log) return;
  // A backlog, so that the cap is reached soon.
  for (let count = 0; count < 190; count++) writeLine(log);
  stopWriting = effect(() => {
    if (!running.value) return;
    const timer = setInterval(writeLine, 120, log);
    return () => clearInterval(timer);
  });
}

const logRef = mergeRefs(write, follow.ref, view.ref);

export function Log() {
  return (
    <div class="panel">
      <div
        ref={logRef}
        class="log"
        role="log"
        aria-label="Greenhouse temperatures"
        aria-live="off"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must reach a scroller
        tabIndex={0}
      />
      <div class="toolbar">
        <button type="button" onClick={() => follow.scrollToEnd()}>
          {jumpLabel}
        </button>
        <span class="note">{written} lines written</span>
        <Switch state={paused}>Pause</Switch>
      </div>
    </div>
  );
}
