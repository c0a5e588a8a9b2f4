import { effect, untracked } from '@preact/signals-core';
import { guard } from '../pool/guard.js';
import type { Store } from '../stores/shared/options.js';
import { isOn, PREFIX, readOptions } from './attributes.js';
import { emit, type Feature, features, type Options } from './features.js';

/** One feature running on one element. */
interface Binding {
  store: Store;
  update(): void;
  stop(): void;
}

/** The elements that have a feature running. */
export const bound: Map<Element, Map<string, Binding>> = new Map();

/** A flag is there or not; an error shows as its message. */
function showState(element: Element, name: string, value?: unknown): void {
  if (value === false || value === undefined) element.removeAttribute(PREFIX + name);
  else
    element.setAttribute(
      PREFIX + name,
      value === true ? '' : `${(value as Error).message ?? value}`,
    );
}

function bind(element: Element, feature: Feature, painted: boolean): Binding {
  const options: Options = {};
  const read = (): unknown => {
    Object.assign(options, readOptions(element, feature.attribute));
    return feature.adapt?.(options, element, painted);
  };
  read();

  const [store, state] = feature.create(options, element);
  const signals = Object.entries(state);
  let shown: unknown[] | undefined;
  const stopShowing = effect(() => {
    const before = shown;
    const changed = signals.filter(([, { value }], index) => !before || value !== before[index]);
    shown = signals.map(([, { value }]) => value);
    untracked(() => {
      // Every attribute first, so that a listener finds them all up to date.
      for (const [name, { value }] of changed) showState(element, name, value);
      if (before) for (const [name, { value }] of changed) emit(element, name, { value });
    });
  });

  return {
    store,
    update: () => store.ref(read() === false ? null : element),
    stop() {
      stopShowing();
      store.ref(null);
      for (const [name] of signals) showState(element, name);
    },
  };
}

/**
 * Starts, updates and stops an element's features to match its attributes. `painted` says whether
 * the reader may have seen the element already.
 */
export function syncElement(element: Element, active: boolean, painted = true): void {
  const bindings = bound.get(element) ?? new Map<string, Binding>();
  bound.set(element, bindings);
  for (const [name, feature] of Object.entries(features)) {
    guard(() => {
      const binding = bindings.get(name);
      if (active && isOn(element, feature.attribute)) {
        bindings.set(name, binding ?? bind(element, feature, painted));
        bindings.get(name)?.update();
      } else {
        bindings.delete(name);
        binding?.stop();
      }
    });
  }
  if (!bindings.size) bound.delete(element);
}

/** The stores running on an element, by feature. */
export function storesOf(element: Element): Record<string, Store> {
  return Object.fromEntries(
    [...(bound.get(element) ?? [])].map(([name, { store }]) => [name, store]),
  );
}
