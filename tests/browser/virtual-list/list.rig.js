// A 300px scroller with a virtual list of keyed rows of 30-120px, and what the tests read from it.

export const rig = {};

export const heightOf = (id) => 30 + ((Math.abs(id) * 37) % 91);

export const makeItems = (count, from = 0, height) =>
  Array.from({ length: count }, (_, at) => ({
    id: from + at,
    height: height ?? heightOf(from + at),
  }));

export const BOX = 'height:300px;width:400px;overflow:auto;';

function drawItem({ id, height }) {
  rig.drawn.push(id);
  return h('div', { style: `height:${height}px;${rig.rowStyle ?? ''}` }, rig.content?.(id));
}

/** A list of `rig.items`, which is a signal. */
export const list = (props) =>
  h(
    scrollet.VirtualList,
    {
      items: rig.items,
      getKey: (item) => item.id,
      estimate: 50,
      storeRef: (store) => {
        rig.store = store;
      },
      ...props,
    },
    props?.children ?? drawItem,
  );

export const box = (style, ...children) =>
  h('div', { id: 'box', tabIndex: 0, style: BOX + style }, ...children);

/** Paints `view()` with these items, or with this many. */
export function show(items = 100_000, view = () => box('', list()), host = mount('<div></div>')) {
  rig.items = signals.signal(Array.isArray(items) ? items : makeItems(items));
  rig.drawn = [];
  rig.host = host;
  return painted(() => render(h(view), host));
}

export const change = (edit) =>
  painted(() => {
    rig.items.value = edit(rig.items.value);
  });

export const scroller = () => rig.host.querySelector('#box') ?? document.scrollingElement;

/** Scrolls between two frames, as the reader does: within a frame, no event tells of it. */
export async function scrollTo(offset) {
  await painted();
  scroller().scrollTop = offset;
  await painted();
}

export const goTo = (index, options) =>
  painted(() => {
    rig.store.scrollToIndex(index, options);
  });

export const mountedRows = () => [...rig.host.querySelectorAll('[data-row]')];
export const rowOf = (id) => mountedRows().find((row) => row.dataset.row === `${id}`);

function viewEdges() {
  const element = scroller();
  return element.id ? element.getBoundingClientRect() : { top: 0, bottom: element.clientHeight };
}

export const topOf = (id) => rowOf(id)?.getBoundingClientRect().top - viewEdges().top;

function inView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  const view = viewEdges();
  return bottom > view.top + 1 && top < view.bottom - 1;
}

export const visibleIds = () =>
  mountedRows()
    .filter(inView)
    .map((row) => Number(row.dataset.row));

/** Whether a spacer shows where rows should. */
export const isBlank = () =>
  [...rig.host.querySelectorAll('[data-virtual] > :not([data-row])')].some(inView);

export function gap() {
  const { scrollHeight, clientHeight, scrollTop } = scroller();
  return scrollHeight - clientHeight - scrollTop;
}

/** How far the top row moved on screen in the frame that made this change; NaN if it is gone. */
export async function movedBy(act) {
  const [id] = visibleIds();
  const before = topOf(id);
  await act();
  return topOf(id) - before;
}

/** Scrolls by `step` in each frame, and lists the frames that did not move by just that. */
export async function faultsWhileScrolling(step, count, scale = 1) {
  const faults = [];
  for (let at = 0; at < count; at++) {
    const moved = await movedBy(() => {
      scroller().scrollBy(0, step);
      return painted();
    });
    const rows = mountedRows().length;
    if (!(Math.abs(moved / scale + step) <= 0.6) || isBlank() || rows >= 80)
      faults.push({ at, moved, blank: isBlank(), rows });
  }
  return faults;
}

/** Changes a row's height with no change to the DOM, as an image that loads does. */
export function resizeRow(id, height) {
  rig.sheet ??= document.head.appendChild(document.createElement('style')).sheet;
  const rule = `[data-row="${id}"] > * { height: ${height}px !important }`;
  rig.sheet.insertRule(rule, rig.sheet.cssRules.length);
}

/** Items that are made on demand, with the ids from `from` on. */
export const onDemand = (length, from = 0, height) => ({
  length,
  at: (index) => ({ id: from + index, height: height ?? heightOf(from + index) }),
});

/** Waits for a move frame by frame, running `during` in each. Counts the frames that were blank. */
export async function watchMove(arrival, during = () => {}) {
  let arrived;
  let blanks = 0;
  arrival.then((result) => {
    arrived = result;
  });
  for (let at = 0; arrived === undefined; at++) {
    await painted(() => during(at));
    blanks += isBlank();
  }
  return { arrived, blanks };
}

/** How many rectangles, sizes and offsets are read while `act` runs. */
export async function layoutReads(act) {
  let reads = 0;
  const names = [
    'getBoundingClientRect',
    'getClientRects',
    'scrollTop',
    'scrollHeight',
    'clientHeight',
  ];
  const natives = names.map((name) => [
    name,
    Object.getOwnPropertyDescriptor(Element.prototype, name),
  ]);
  for (const [name, native] of natives) {
    const kind = native.get ? 'get' : 'value';
    Object.defineProperty(Element.prototype, name, {
      ...native,
      [kind]() {
        reads++;
        return native[kind].call(this);
      },
    });
  }
  await act();
  for (const [name, native] of natives) Object.defineProperty(Element.prototype, name, native);
  return reads;
}
