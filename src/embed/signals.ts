// The embed's build puts this file in place of @preact/signals-core. The embed's stores derive
// nothing and run no effects, so the library's dependency graph would be dead weight.
import { guard } from '../pool/guard.js';
import type { Stop } from '../pool/subscribe.js';

interface Signal<Value> {
  value: Value;
  peek(): Value;
  subscribe(listener: (value: Value) => void): Stop;
}

/** The subscribers that have yet to look at a write. */
const due: Set<() => void> = new Set();
let depth = 0;

/** Holds back subscribers until the outermost batch has ended. */
export function batch<Result>(run: () => Result): Result {
  depth++;
  try {
    return run();
  } finally {
    // What a subscriber writes joins this same loop.
    if (depth === 1) {
      for (const notify of due) {
        due.delete(notify);
        guard(notify);
      }
    }
    depth--;
  }
}

export function signal<Value>(value: Value): Signal<Value> {
  const subscribers = new Set<() => void>();
  return {
    get value() {
      return value;
    },
    set value(next) {
      value = next;
      batch(() => {
        for (const notify of subscribers) due.add(notify);
      });
    },
    peek: () => value,
    subscribe(listener) {
      let told = value;
      const notify = (): void => {
        if (told === value) return;
        told = value;
        listener(value);
      };
      subscribers.add(notify);
      listener(value);
      return () => {
        subscribers.delete(notify);
        due.delete(notify);
      };
    },
  };
}
