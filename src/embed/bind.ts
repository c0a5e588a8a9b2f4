import type { ReadonlySignal } from '@preact/signals-core';
import { guard } from '../pool/guard.js';
import type { Store } from '../stores/lifecycle/options.js';
import { attributeOf, isOn, readOptions } from './attributes.js';
import { callbacksFor, emit } from './events.js';
import { type Feature, features } from './features.js';

/** One feature running on one element. */
type Binding = [store: Store, update: () => void, stop: () => void];

/** The elements that have a feature running. */
export const bound: Map<Element, Record<string, Binding>> = new Map();

/** A flag is there or not; an error shows as its message. */
function showState(element: Element, name: string, value: unknown = false): void {
  if (typeof value === 'boolean') element.toggleAttribute(attributeOf(name), value);
  else element.setAttribute(attributeOf(name), `${(value as Error).message ?? value}`);
}

function bind(element: Element, name: string, feature: Feature, painted: boolean): Binding {
  const options = callbacksFor(element);
  const read = (): unknown => {
    readOptions(element, name, options);
    return feature.adapt?.(options, element, painted);
  };
  read();

  const store = feature.create(options as never) as Store & Record<string, ReadonlySignal>;
  const state = Object.entries(feature.state);
  let started = false;
  const stops = state.map(([event, key]) =>
    store[key]?.subscribe((value) => {
      // Every attribute first, so that a listener finds them all up to date.
      for (const [name, key] of state) showState(element, name, store[key]?.value);
      if (started) emit(element, event, { value });
    }),
  );
  started = true;

  return [
    store,
    () => store.ref(read() === false ? null : element),
    () => {
      for (const stop of stops) stop?.();
      store.ref(null);
      for (const [name] of state) showState(element, name);
    },
  ];
}

/**
 * Starts, updates and stops an element's features to match its attributes. `painted` says whether
 * the reader may have seen the element already.
 */
export function syncElement(element: Element, active: boolean, painted = true): void {
  const bindings = bound.get(element) ?? {};
  bound.set(element, bindings);
  for (const [name, feature] of Object.entries(features)) {
    guard(() => {
      if (active && isOn(element, name)) {
        bindings[name] ??= bind(element, name, feature, painted);
        const [, update] = bindings[name];
        update();
      } else {
        const [, , stop] = bindings[name] ?? [];
        delete bindings[name];
        stop?.();
      }
    });
  }
  if (!Object.keys(bindings).length) bound.delete(element);
}

/** The stores running on an element, by feature. */
export function storesOf(element: Element): Record<string, Store> {
  return Object.fromEntries(
    Object.entries(bound.get(element) ?? {}).map(([name, [store]]) => [name, store]),
  );
}
