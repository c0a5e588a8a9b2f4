import { batch, computed, signal } from '@preact/signals';
import { streamJson } from '../sections/parts/api.js';

const steps = signal([]);

export const lineCount = signal(0);
export const state = signal('running');

/** What the list shows: each step's header, and its lines while it is open. */
export const rows = computed(() =>
  [].concat(
    ...steps.value.flatMap((step) => (step.isOpen.value ? [step, step.lines.value] : step)),
  ),
);

export const isAnyOpen = computed(() => steps.value.some(({ isOpen }) => isOpen.value));

export function setAllOpen(open) {
  batch(() => {
    for (const { isOpen } of steps.value) isOpen.value = open;
  });
}

export function openStepOf(number) {
  steps.value.findLast(({ first }) => first <= number).isOpen.value = true;
}

function add({ step: title, lines: texts }) {
  const first = lineCount.value + 1;
  if (steps.value.at(-1)?.text !== title) {
    const step = { key: title, text: title, first, lines: signal([]), isOpen: signal(true) };
    steps.value = [...steps.value, step];
  }
  const { lines } = steps.value.at(-1);
  const added = texts.map((text, at) => ({ key: `L${first + at}`, number: first + at, text }));
  lines.value = lines.value.concat(added);
  lineCount.value += added.length;
}

export async function runBuild() {
  try {
    for await (const burst of streamJson('/api/build', {})) batch(() => add(burst));
    state.value = 'passed';
  } catch {
    state.value = 'lost';
  }
}
