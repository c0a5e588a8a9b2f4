/** Callbacks as they were called, by name. */
export const calls = [];

/** Options that note each of the named callbacks in `calls`. */
export const noting = (...names) =>
  Object.fromEntries(names.map((name) => [name, () => void calls.push(name)]));

const LAYOUTS = {
  down: '',
  reversed: 'display:flex;flex-direction:column-reverse',
  across: 'display:flex',
  rtl: 'display:flex;direction:rtl',
  'row-reverse': 'display:flex;flex-direction:row-reverse',
};

/** A 300px square scroller, or the page, with square rows and a scroll store. */
export async function scroller({
  layout = 'down',
  rows = 40,
  size = 50,
  style = '',
  ...options
} = {}) {
  const row = (_, index) =>
    `<div id="row${index}" style="flex:none;width:${size}px;height:${size}px">${index}</div>`;
  const frame = `width:300px;height:300px;overflow:auto;${LAYOUTS[layout]};${style}`;
  const element = mount(
    `<div id="box" tabindex="0" style="${layout === 'page' ? '' : frame}">${Array.from({ length: rows }, row).join('')}</div>`,
  );
  window.box = layout === 'page' ? document.documentElement : element;
  window.store = core.createScroll({ horizontal: /across|rtl|row/.test(layout), ...options });
  window.store.ref(window.box);
  await frames(3);
}

export const values = (...names) => names.map((name) => window.store[name].value);

/** How far below the top of the scroller's view an element starts. */
export const topOf = (selector, within = window.box) =>
  $(selector).getBoundingClientRect().top - within.getBoundingClientRect().top - within.clientTop;

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export const rows = (count, prefix = 'row') =>
  range(count).map((id) => h('div', { key: id, id: prefix + id, style: 'height:50px' }, id));

/** Renders a component. `update` merges into its props and renders it again. */
export async function show(App, props = {}) {
  const container = mount('<main></main>');
  window.update = async (more) => {
    render(h(App, Object.assign(props, more)), container);
    await frames(3);
  };
  window.unmount = () => render(null, container);
  await window.update();
  window.box = $('#box');
}

export async function jump(top, element = window.box) {
  element.scrollTo({ top, behavior: 'instant' });
  await frames(3);
}
