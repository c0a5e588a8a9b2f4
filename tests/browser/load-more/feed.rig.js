/** Every call of `load`: its abort signal, and the means to answer it. */
export const requests = [];

/** A loader that waits for the test to answer. */
export const pending = (signal) =>
  new Promise((resolve, reject) => requests.push({ signal, resolve, reject }));

let made = 0;

export function addRows(count, method = 'append') {
  const rows = Array.from({ length: count }, () =>
    Object.assign(document.createElement('div'), { className: 'row', textContent: made++ }),
  );
  $('#rows')[method](...rows);
}

/**
 * A 300px scroller, or the page, with rows of 50px and a sentinel. With `size`, each request adds
 * that many rows; without, it waits for the test.
 */
export function feed({
  rows = 0,
  size,
  sync,
  atTop,
  footer = 0,
  layout = 'nested',
  extras: names = [],
  ...options
} = {}) {
  const across = layout === 'across' || layout === 'rtl';
  const style = {
    page: '',
    nested: 'height:300px;overflow:auto',
    across: 'width:300px;overflow:auto;display:flex',
    rtl: 'width:300px;overflow:auto;display:flex;direction:rtl',
    reversed: 'height:300px;overflow:auto;display:flex;flex-direction:column-reverse',
  }[layout];
  const parts = [
    `<div id="rows" style="flex:none;${across ? 'display:flex' : ''}"></div>`,
    '<div id="sentinel" style="flex:none;min-width:20px;min-height:20px"></div>',
  ];
  mount(`<style>.row { flex: none; width: 50px; height: 50px }</style>
    <div id="feed" tabindex="0" style="${style}">
      ${(atTop ? parts.reverse() : parts).join('')}<footer style="height:${footer}px">${footer || ''}</footer>
    </div>`);
  addRows(rows);
  const add = () => addRows(size, atTop || layout === 'reversed' ? 'prepend' : 'append');
  const loadPage = (signal) => {
    requests.push({ signal });
    return sync ? add() : sleep(0).then(add);
  };
  window.options = { load: size === undefined ? pending : loadPage, ...options };
  window.store = core.createLoadMore(window.options, ...names.map((name) => window.extras[name]));
  window.store.ref($('#sentinel'));
}

/** Resolves to the number of requests once no more are being made. */
export async function quiet() {
  for (let count = -1; count !== requests.length; await frames(6)) {
    count = requests.length;
    if (count > 40) throw new Error('a request loop');
  }
  return requests.length;
}

export const state = () => ({
  loading: window.store.loading.value,
  error: window.store.error.value?.message ?? null,
  done: window.store.done.value,
});

/** Renders a list in a 300px scroller. `draw` gets the rows; `setRows` changes their ids. */
export function app(draw, count = 0) {
  mount('<style>.row { height: 50px } #feed { height: 300px; overflow: auto }</style>');
  function App() {
    const [ids, setRows] = hooks.useState(range(0, count));
    window.setRows = setRows;
    return draw(ids);
  }
  render(h(App), mount('<main id="app"></main>'));
}

export const range = (from, count) => Array.from({ length: count }, (_, index) => from + index);

export const row = (id, ref) => h('div', { key: id, id: `row${id}`, class: 'row', ref }, id);
