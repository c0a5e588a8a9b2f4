// Counts what a page holds on to and what it does. Call `openLedger` before mounting anything.

function wrap(owner, name, around) {
  const original = owner[name];
  owner[name] = function (...args) {
    return around.call(this, (...given) => original.apply(this, given), ...args);
  };
}

function trackPending(start, cancel, ledger, repeats) {
  const pending = new Set();
  wrap(window, start, (call, run, ...rest) => {
    // WebKit's driver keeps its time limit for scripts as a timer in the page.
    if (rest[0] >= 3_600_000) return call(run, ...rest);
    ledger.work.push(start);
    const id = call(
      (...args) => {
        if (!repeats) pending.delete(id);
        ledger.work.push(`${start} callback`);
        run(...args);
      },
      ...rest,
    );
    pending.add(id);
    return id;
  });
  wrap(window, cancel, (call, id) => {
    pending.delete(id);
    call(id);
  });
  return pending;
}

/** Listeners on elements go with them. Those on the window, the document and the like stay. */
function trackListeners() {
  const listeners = [];
  const find = (target, type, listener, options) =>
    listeners.findIndex(
      (each) =>
        each.target === target &&
        each.type === type &&
        each.listener === listener &&
        each.capture === !!(options?.capture ?? options === true),
    );
  wrap(EventTarget.prototype, 'addEventListener', function (call, type, listener, options) {
    const target = this ?? window;
    const lasts = !(target instanceof Element) || target.matches('html,body,main');
    const capture = !!(options?.capture ?? options === true);
    if (lasts && find(target, type, listener, options) < 0)
      listeners.push({ target, type, listener, capture });
    call(type, listener, options);
  });
  wrap(EventTarget.prototype, 'removeEventListener', function (call, ...args) {
    const index = find(this ?? window, ...args);
    if (index >= 0) listeners.splice(index, 1);
    call(...args);
  });
  return listeners;
}

function trackLayoutReads({ work }) {
  for (const [owner, name] of [
    [Element.prototype, 'getBoundingClientRect'],
    [Element.prototype, 'getClientRects'],
    [Range.prototype, 'getBoundingClientRect'],
    [window, 'getComputedStyle'],
  ])
    wrap(owner, name, (call, ...args) => work.push(name) && call(...args));

  for (const { prototype } of [Element, HTMLElement]) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!member.get || !/^(client|offset|scroll)/.test(name)) continue;
      Object.defineProperty(prototype, name, {
        ...member,
        get() {
          work.push(name);
          return member.get.call(this);
        },
      });
    }
  }
}

export function openLedger() {
  const ledger = { work: [] };
  const timers = trackPending('setTimeout', 'clearTimeout', ledger);
  const intervals = trackPending('setInterval', 'clearInterval', ledger, true);
  const requestedFrames = trackPending('requestAnimationFrame', 'cancelAnimationFrame', ledger);
  const listeners = trackListeners();
  trackLayoutReads(ledger);

  const started = [];
  wrap(Element.prototype, 'animate', (call, ...args) => {
    const animation = call(...args);
    started.push(new WeakRef(animation));
    return animation;
  });

  ledger.held = () => {
    const { intersection, resize, mutation } = live();
    return {
      observers: intersection + resize + mutation,
      listeners: listeners.map(({ type }) => type),
      timers: timers.size + intervals.size,
      frames: requestedFrames.size,
      animations: started.filter((each) => each.deref()?.playState === 'running').length,
    };
  };
  return ledger;
}
