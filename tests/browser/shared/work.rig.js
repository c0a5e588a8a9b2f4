// Counts what the library does: listeners it holds, and timers, frames and layout reads it asks for.

const listeners = [];
let work = [];

function spy(owner, name, note) {
  const native = owner[name];
  owner[name] = function (...args) {
    note(this ?? window, ...args);
    return native.apply(this, args);
  };
}

// Drivers and Preact use the same functions.
const byLibrary = () => /\/\/[^/]+\/dist\//.test(new Error().stack);
const count = (name) => () => byLibrary() && work.push(name);

const indexOf = (target, type, listener) =>
  listeners.findIndex(
    (held) => held.target === target && held.type === type && held.listener === listener,
  );

function startCounting() {
  spy(EventTarget.prototype, 'addEventListener', (target, type, listener, options) => {
    if (byLibrary() && indexOf(target, type, listener) < 0)
      listeners.push({ target, type, listener, passive: !!options?.passive });
  });
  spy(EventTarget.prototype, 'removeEventListener', (target, type, listener) => {
    const index = indexOf(target, type, listener);
    if (index >= 0) listeners.splice(index, 1);
  });
  for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame', 'getComputedStyle'])
    spy(window, name, count(name));
  for (const name of ['getBoundingClientRect', 'scrollTo', 'scrollBy'])
    spy(Element.prototype, name, count(name));
  for (const name of ['scrollTop', 'scrollHeight', 'clientHeight']) {
    const property = Object.getOwnPropertyDescriptor(Element.prototype, name);
    spy(property, 'get', count(name));
    Object.defineProperty(Element.prototype, name, property);
  }
}

// Node loads this file too.
if (globalThis.window) startCounting();

export const listenersOf = (wanted) =>
  listeners.filter(({ type }) => type === wanted).map(({ passive }) => ({ passive }));

/** The work done from now until the page has been left alone for a while. */
export async function workFromNow() {
  work = [];
  await frames(10);
  await sleep(200);
  return [...work];
}

/** The work that goes on after the last change has had time to play out. */
export async function idleWork() {
  await workFromNow();
  return workFromNow();
}

/** Everything still held or running. */
export async function leftovers() {
  const running = await workFromNow();
  const observers = ['intersection', 'resize', 'mutation'].filter((kind) => live()[kind]);
  return [...running, ...observers, ...listeners.map(({ type }) => type)];
}
