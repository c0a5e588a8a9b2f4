// Counts everything that a page at rest should not do.
export const activity = { timers: 0, frames: 0, reads: 0 };

const counted = (kind, run) =>
  function (...values) {
    activity[kind]++;
    return run.apply(this, values);
  };

/** A wait that is not counted. */
export const sleep = (
  (setTimer) => (time) =>
    new Promise((resolve) => setTimer(resolve, time))
)(setTimeout);

// Both asking and being called back count, so one that was asked for earlier is seen too.
for (const [name, kind] of Object.entries({
  setTimeout: 'timers',
  setInterval: 'timers',
  requestIdleCallback: 'timers',
  requestAnimationFrame: 'frames',
})) {
  const schedule = window[name];
  window[name] = counted(kind, (run, ...rest) => schedule(counted(kind, run), ...rest));
}

const READS = /^((scroll|client|offset|inner)(Top|Left|Width|Height|Parent|X|Y)|get\w*Rects?)$/;
for (const owner of [window, Element.prototype, HTMLElement.prototype, Range.prototype]) {
  for (const name of Object.getOwnPropertyNames(owner)) {
    if (!READS.test(name) && name !== 'getComputedStyle') continue;
    const { get, value } = Object.getOwnPropertyDescriptor(owner, name);
    const spy = get ? { get: counted('reads', get) } : { value: counted('reads', value) };
    Object.defineProperty(owner, name, spy);
  }
}
