// A followed log whose items change from one microtask to the next, as a stream's parser changes them.

const HEIGHT = 400;

const between = (from, to) => ({ length: to - from, at: (index) => from + index });
const drawRow = (key) => h('div', { style: `height:${10 + ((key * 7) % 30)}px` });

/** Opens a log of the lines up to `count`. Its `play` takes a `[from, to, microtasks]` for each change. */
export async function openLog(count) {
  const items = signals.signal(between(0, count));
  const store = {};
  const host = mount('<div></div>');
  const list = h(full.VirtualList, { items, getKey: (key) => key, estimate: 22 }, drawRow);
  render(h(scrollet.Follow, { storeRef: store, style: `height:${HEIGHT}px` }, list), host);
  await frames(2);
  const scroller = host.firstChild;
  const placeOf = (key) => scroller.querySelector(`[data-row="${key}"]`)?.getBoundingClientRect();

  return {
    scroller,
    follows: () => store.current.following.value,
    topOf: (key) => placeOf(key)?.top - scroller.getBoundingClientRect().top,
    overhangOf: (key) => placeOf(key)?.bottom - scroller.getBoundingClientRect().bottom,
    async play(changes) {
      for (const [from, to, microtasks] of changes) {
        items.value = between(from, to);
        for (let turn = 0; turn < microtasks; turn++) await null;
      }
      await frames(3);
    },
    close() {
      render(null, host);
      host.remove();
    },
  };
}
