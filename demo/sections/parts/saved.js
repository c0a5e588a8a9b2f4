import { effect, signal } from '@preact/signals';

// For the life of the tab, or with 'localStorage' for good. Storage may be switched off, and then
// nothing is kept.

export function read(name, storage = 'sessionStorage') {
  try {
    return JSON.parse(window[storage].getItem(name)) ?? undefined;
  } catch {}
}

export function save(name, value, storage = 'sessionStorage') {
  try {
    window[storage].setItem(name, JSON.stringify(value));
  } catch {}
}

/** A signal that outlasts a reload. */
export function savedSignal(name, initial) {
  const state = signal(read(name) ?? initial);
  effect(() => save(name, state.value));
  return state;
}
