// What every benchmark page does: the runner calls the phases on `window.bench`, one at a time.
import { Fragment, options, render } from 'preact';

/** The number of rows to show. */
export const size = Number(new URLSearchParams(location.search).get('rows'));
export const indexes = Array.from({ length: size }, (_, index) => index);
export const app = document.querySelector('#app');

const counts = { renders: 0, observers: 0 };

// Preact calls `__r` before each render of a component.
const beforeRender = options.__r;
options.__r = (vnode) => {
  if (vnode.type !== Fragment) counts.renders++;
  beforeRender?.(vnode);
};

// Only construction is intercepted, so observing costs what it does on any page.
for (const name of ['IntersectionObserver', 'ResizeObserver', 'MutationObserver']) {
  window[name] = new Proxy(window[name], {
    construct(Native, values) {
      counts.observers++;
      return new Native(...values);
    },
  });
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Runs `step` in each of `count` consecutive frames. */
export function everyFrame(count, step) {
  return new Promise((resolve) => {
    let frame = 0;
    requestAnimationFrame(function run() {
      step(++frame);
      if (frame < count) requestAnimationFrame(run);
      else resolve();
    });
  });
}

/** Lets observers report, and the effects and renders that follow from that run. */
export async function settle() {
  for (let turn = 0; turn < 4; turn++) {
    await new Promise(requestAnimationFrame);
    await nextTask();
  }
}

export function expect(holds, what) {
  if (!holds) throw new Error(`Expected that ${what}.`);
}

/**
 * `prepare` runs between mounting and `work`, and `check` after it; neither is timed.
 * `check` throws unless the contender really did its job. Each of the `steps` has the same three.
 */
export function drive(view, { prepare, work, check, steps = {} }) {
  const phase = (run) => async () => {
    // Work done inside the runner's own call would not count as a task of the page.
    await nextTask();
    await run();
    await settle();
  };
  window.bench = {
    counts,
    mount: phase(() => render(view(), app)),
    prepare: phase(() => prepare?.()),
    work: phase(work),
    check,
    steps: Object.fromEntries(
      Object.entries(steps).map(([name, step]) => [name, { ...step, work: phase(step.work) }]),
    ),
    unmount: phase(() => render(null, app)),
  };
}
