/** Thirty fields, 30px tall and 50px apart. */
export const fields = (prefix = 'f', count = 30) =>
  Array.from(
    { length: count },
    (_, index) =>
      `<input id="${prefix}${index}" style="display:block;box-sizing:border-box;height:30px;margin:0 0 20px">`,
  ).join('');

export const bar = (side) =>
  `<div style="position:sticky;${side}:0;height:60px;background:silver"></div>`;

/** A 300px scroller, or the page, that keeps its focus in view. */
export async function form({ html = fields(), style = '', onPage, ...options } = {}) {
  const frame = onPage ? '' : `height:300px;width:400px;overflow:auto;${style}`;
  const element = mount(`<div id="box" style="${frame}">${html}</div>`);
  window.box = onPage ? document.documentElement : element;
  window.options = options;
  window.store = core.createKeepFocus(options);
  window.store.ref(window.box);
  await frames(2);
}

/** The room between the focused element and the top and bottom of a scroller's view. */
export function room(scroller = window.box) {
  const { top, bottom } = document.activeElement.getBoundingClientRect();
  const start = scroller === document.documentElement ? 0 : scroller.getBoundingClientRect().top;
  return {
    above: Math.round(top - start),
    below: Math.round(start + scroller.clientHeight - bottom),
  };
}

export async function focusOn(selector) {
  window.store.focus($(selector));
  await frames(3);
  return room();
}
