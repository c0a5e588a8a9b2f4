import type { ReadonlySignal } from '@preact/signals-core';
import type { Stop } from '../pool/subscribe.js';
import type { Store } from '../stores/lifecycle/options.js';
import { read, write } from './attributes.js';
import { emit } from './events.js';
import type { Feature, Options } from './feature.js';

/** One feature running on one element. */
export interface Binding {
  feature: Feature;
  store: Store;
  update(): void;
  stop: Stop;
}

/**
 * `painted` says whether the reader may have seen the element already. `before` is the store of a
 * mini feature that this one replaces.
 */
export function bind(
  element: Element,
  feature: Feature,
  painted: boolean,
  before?: Store,
): Binding {
  const options: Options = {};
  // Sets every option, so that one whose attribute has gone is back at its default.
  const readOptions = (): unknown => {
    for (const [name, kind] of Object.entries(feature.options))
      options[name] = read(element, `${feature.name}-${name}`, kind) ?? read(element, name, kind);
    return feature.adapt?.(options, element, painted, before);
  };
  readOptions();

  const store = feature.create(options as never) as Store & Record<string, ReadonlySignal>;
  const show = (): void => {
    for (const [name, key] of feature.state)
      write(element, name, (store[key] as ReadonlySignal).value);
  };
  let started: boolean;
  const stops = feature.state.map(([name, key]) =>
    (store[key] as ReadonlySignal).subscribe((value) => {
      // Every attribute first, so that a listener finds them all up to date.
      show();
      if (started) emit(element, name, { value });
    }),
  );
  started = true;

  return {
    feature,
    store,
    update() {
      store.ref(readOptions() === false ? null : element);
      // A library that morphs the page into the server's markup takes these attributes away.
      show();
    },
    stop() {
      for (const stop of stops) stop();
      store.ref(null);
      for (const [name] of feature.state) write(element, name);
    },
  };
}
