// Random subscriptions against a model of the pool, with a stand-in for the native observer.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { checkProperty, propertyTimeout } from '../support/property.js';

const connected = new Set();
const showing = new Set();

class FakeObserver {
  thresholds = [0];
  /** Each target's state as last reported. */
  targets = new Map();

  constructor(callback) {
    this.callback = callback;
    connected.add(this);
  }
  observe(target) {
    assert.ok(connected.has(this), 'a disconnected observer was used');
    if (!this.targets.has(target)) this.targets.set(target, undefined);
  }
  unobserve(target) {
    this.targets.delete(target);
  }
  disconnect() {
    connected.delete(this);
  }
  deliver() {
    const entries = [];
    for (const [target, reported] of this.targets) {
      const isIntersecting = showing.has(target);
      if (reported === isIntersecting) continue;
      this.targets.set(target, isIntersecting);
      entries.push({ target, isIntersecting, intersectionRatio: Number(isIntersecting) });
    }
    if (entries.length) this.callback(entries);
  }
}
FakeObserver.prototype.scrollMargin = '';

Object.assign(globalThis, {
  window: globalThis,
  self: globalThis,
  top: globalThis,
  IntersectionObserver: FakeObserver,
  getComputedStyle: () => ({}),
});
const { createInView } = await import('scrollet/core');

const elements = Array.from({ length: 3 }, () => ({ nodeType: 1 }));
const roots = [undefined, { nodeType: 1 }, { nodeType: 1 }];
const STORES = 5;

const index = (count) => fc.nat(count - 1);
const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const store = index(STORES);
const command = fc.oneof(
  of('attach', { store, element: index(elements.length) }),
  of('detach', { store }),
  of('set', { store, name: fc.constant('margin'), value: fc.constantFrom(0, 10, '10px', '5%') }),
  of('set', { store, name: fc.constant('threshold'), value: fc.constantFrom(0, 0.5) }),
  of('set', { store, name: fc.constant('disabled'), value: fc.boolean() }),
  of('root', { store, root: index(roots.length) }),
  of('toggle', { element: index(elements.length) }),
  of('deliver', {}),
);

function createSubscriber() {
  const options = {};
  return { options, store: createInView(options), element: null };
}

const isActive = ({ element, options }) => element && !options.disabled;

/** The model: one observer for each distinct root and options in use, with their elements. */
function expectedObservers(subscribers) {
  const observers = new Map();
  for (const { element, options } of subscribers.filter(isActive)) {
    const { root, margin = 0, threshold = 0 } = options;
    const key = [roots.indexOf(root), margin === 10 ? '10px' : margin, threshold].join();
    observers.set(key, (observers.get(key) ?? new Set()).add(element));
  }
  return [...observers.values()];
}

const describe = (observers) =>
  observers
    .map((targets) => [...targets.keys()].map((target) => elements.indexOf(target)).sort())
    .sort();

function apply(subscribers, { type, store, element, name, value, root }) {
  const subscriber = subscribers[store];
  if (type === 'attach') subscriber.element = elements[element];
  if (type === 'detach') subscriber.element = null;
  if (type === 'set') subscriber.options[name] = value;
  if (type === 'root') subscriber.options.root = roots[root];
  subscriber?.store.ref(subscriber.element);

  if (type === 'toggle' && !showing.delete(elements[element])) showing.add(elements[element]);
  if (type !== 'deliver') return;
  for (const observer of [...connected]) observer.deliver();
  for (const { store, element } of subscribers.filter(isActive))
    assert.is(store.inView.value, showing.has(element), 'a subscriber is out of date');
}

test(
  'the pool has one observer for each root and options in use, and tells every subscriber',
  () =>
    checkProperty(
      fc.array(command, { maxLength: 60, size: 'max' }),
      async (commands) => {
        connected.clear();
        showing.clear();
        const subscribers = Array.from({ length: STORES }, createSubscriber);
        try {
          for (const each of commands) {
            apply(subscribers, each);
            assert.equal(
              describe([...connected].map(({ targets }) => targets)),
              describe(expectedObservers(subscribers)),
            );
          }
        } finally {
          for (const { store } of subscribers) store.ref(null);
        }
        assert.is(connected.size, 0, 'an observer outlived its subscribers');
      },
      1000,
    ),
  propertyTimeout,
);

test.run();
