import { signal } from '@preact/signals';

const CHANGES = {
  observe: (targets, target) => targets.add(target),
  unobserve: (targets, target) => targets.delete(target),
  disconnect: (targets) => targets.clear(),
};

/** The native observers that have a target, and how many targets they have between them. */
export const observerCount = signal(0);
export const targetCount = signal(0);

const targetsByObserver = new Map();
let scheduled = false;

function publish() {
  const sizes = [...targetsByObserver.values()].map((targets) => targets.size);
  observerCount.value = sizes.length;
  targetCount.value = sizes.reduce((sum, size) => sum + size, 0);
  scheduled = false;
}

function track(observer, change) {
  const targets = targetsByObserver.get(observer) ?? new Set();
  change(targets);
  if (targets.size) targetsByObserver.set(observer, targets);
  else targetsByObserver.delete(observer);
  if (!scheduled) requestAnimationFrame(publish);
  scheduled = true;
}

/** Counts at the browser's own classes, so that the figures do not rest on Scrollet's word. */
export function countObservers() {
  for (const { prototype } of [IntersectionObserver, ResizeObserver, MutationObserver]) {
    for (const [method, change] of Object.entries(CHANGES)) {
      const native = prototype[method];
      // MutationObserver has no `unobserve`.
      if (!native) continue;
      prototype[method] = function (...args) {
        native.apply(this, args);
        track(this, (targets) => change(targets, args[0]));
      };
    }
  }
}
