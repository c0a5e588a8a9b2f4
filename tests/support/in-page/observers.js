/** Runs in the page: counts native observers for `live()`. */
export function installObserverCounts() {
  const natives = {
    intersection: IntersectionObserver,
    resize: ResizeObserver,
    mutation: MutationObserver,
  };
  const zeros = () => ({ intersection: 0, resize: 0, mutation: 0 });
  const observing = zeros();
  const constructed = zeros();
  const targets = zeros();

  for (const [kind, Native] of Object.entries(natives)) {
    // Weak throughout, so that counting keeps no element or observer alive.
    const states = new WeakMap();

    const track = (method, update) => {
      const original = Native.prototype[method];
      if (!original) return;
      Native.prototype[method] = function (...args) {
        original.apply(this, args);
        const state = states.get(this);
        if (!state) return;
        const before = state.size;
        update(state, args[0]);
        targets[kind] += state.size - before;
        observing[kind] += Math.sign(state.size) - Math.sign(before);
      };
    };
    track('observe', (state, target) => {
      if (!state.seen.has(target)) state.size++;
      state.seen.add(target);
    });
    track('unobserve', (state, target) => {
      if (state.seen.delete(target)) state.size--;
    });
    track('disconnect', (state) => Object.assign(state, { size: 0, seen: new WeakSet() }));

    // Unlike a subclass, a proxy keeps the native prototype, which feature tests look at.
    window[Native.name] = new Proxy(Native, {
      construct(...args) {
        const observer = Reflect.construct(...args);
        states.set(observer, { size: 0, seen: new WeakSet() });
        constructed[kind]++;
        return observer;
      },
    });
  }

  window.__harness.UncountedObserver = natives.intersection;
  window.live ??= () => ({
    ...observing,
    constructed: { ...constructed },
    targets: { ...targets },
  });
}
