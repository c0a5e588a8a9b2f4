// The embed's build puts this file in place of @preact/signals-core. The embed's stores derive
// nothing and run no effects, so the library's dependency graph would be dead weight.
import { guard } from '../pool/guard.js';
import type { Stop } from '../pool/subscribe.js';

interface Signal<Value> {
  value: Value;
  peek(): Value;
  subscribe(listener: (value: Value) => void): Stop;
}

/** In a batch, the subscribers that have yet to look at a write. */
let due: Set<() => void> | undefined;

/** Holds back subscribers until the outermost batch has ended. */
export function batch<Result>(run: () => Result): Result {
  if (due) return run();
  due = new Set();
  try {
    return run();
  } finally {
    // What a subscriber writes joins this same loop.
    for (const notify of due) {
      due.delete(notify);
      guard(notify);
    }
    due = undefined;
  }
}

/** Nothing is tracked here in the first place. */
export function untracked<Result>(run: () => Result): Result {
  return run();
}

export function signal<Value>(value: Value): Signal<Value> {
  const subscribers = new Set<() => void>();
  return {
    get value() {
      return value;
    },
    set value(next) {
      value = next;
      for (const notify of subscribers) {
        if (due) due.add(notify);
        else guard(notify);
      }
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
        due?.delete(notify);
      };
    },
  };
}
