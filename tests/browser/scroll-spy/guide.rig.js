// Five sections, of which the last three are too short to reach the top, and links to them.

export const guide = {};

export const HEIGHTS = [900, 700, 90, 60, 60];

export function buildGuide({ inBox, attributes = '' } = {}) {
  const sections = HEIGHTS.map(
    (height, index) => `<section id="part${index}" style="height:${height}px"></section>`,
  );
  const links = HEIGHTS.map((_, index) => `<a href="#part${index}">${index}</a>`);
  mount(`<nav style="position:fixed;right:50px;top:0;z-index:1">${links.join(' - ')}</nav>`);
  const box = mount(`<div style="${inBox ? 'height:400px;overflow:auto' : ''}">
    <main ${attributes}>${sections.join('')}</main></div>`);
  guide.scroller = inBox ? box : document.documentElement;
}

export function openGuide(layout, options) {
  buildGuide(layout);
  return spyOn($('main'), options);
}

export async function spyOn(content, options) {
  function Contents() {
    guide.spy = scrollet.useScrollSpy(options);
    hooks.useLayoutEffect(() => guide.spy.ref(content), []);
    return h('output', { style: 'position:fixed' }, guide.spy.current.value);
  }
  render(h(Contents), mount('<div></div>'));
  await frames(2);
}

export const current = () => $('output').textContent;

export async function currentAt(offset) {
  guide.scroller.scrollTo({ top: offset, behavior: 'instant' });
  await frames(2);
  return current();
}
