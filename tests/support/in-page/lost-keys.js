// Chromium starts the clock of a key's scroll at the key. If a busy machine then holds back frames
// for the length of that animation, about 150 ms, the scroll ends without having moved.

/** Runs in the page before a key that scrolls. */
export function watchKey() {
  const listening = new AbortController();
  const watch = { listening, pressedAt: undefined, moved: new Set(), ended: [] };
  const hear = (type, listener) =>
    addEventListener(type, listener, { capture: true, signal: listening.signal });
  hear('keydown', () => (watch.pressedAt = performance.now()));
  hear('scroll', ({ target }) => watch.pressedAt && watch.moved.add(target));
  hear('scrollend', ({ target }) => watch.pressedAt && watch.ended.push(target));
  window.__harness.keyWatch = watch;
}

/** Runs in the page after that key: whether late frames cost it its scroll. */
export async function wasKeyLost() {
  const { frames, keyWatch } = window.__harness;
  const { listening, pressedAt, moved, ended } = keyWatch;
  await frames(2);
  const wereLate = performance.now() - pressedAt > 100;
  // `scrollend` comes back from the compositor some frames later.
  if (wereLate) await frames(4);
  listening.abort();
  return wereLate && ended.some((scroller) => !moved.has(scroller));
}
