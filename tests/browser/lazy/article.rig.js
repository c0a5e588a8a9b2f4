import { h, render } from 'preact';
import { Lazy } from 'scrollet';

/**
 * Twenty headings, each over content that is 500px tall but is given 150px to wait in, and then a
 * footer. With `plain` the content is there from the start, with no library.
 */
export function article({ css = '', nested, target, plain, unmount }) {
  const Body = () => h('div', { style: 'height:500px' });
  const body = (id) =>
    plain ? h('div', { id }, h(Body)) : h(Lazy, { id, unmount, height: 150, children: h(Body) });
  const sections = Array.from({ length: 20 }, (_, at) =>
    h('section', null, h('h2', { id: `title${at}` }, at), body(`body${at}`)),
  );
  const all = [sections, h('footer', { id: 'footer' }, 'End')];
  const style = `h2, footer { height: 40px; margin: 0 } a { position: fixed; right: 30px }
    #scroller { height: 400px; overflow: auto } ${css}`;
  scrollTo({ top: 0, behavior: 'instant' });
  render(
    h(
      'main',
      { key: plain },
      h('style', null, style),
      h('a', { href: `#${target}` }, 'Go'),
      nested ? h('div', { id: 'scroller' }, all) : all,
    ),
    document.body,
  );
  return restingTop(target);
}

/** Where an element is on screen, once it and the lazy content have come to rest. */
export async function restingTop(id) {
  const top = () => Math.round($(`#${id}`).getBoundingClientRect().top);
  const read = () => [top(), document.querySelectorAll('[aria-busy]').length].join();
  for (let last; last !== read(); await frames(10)) last = read();
  return top();
}

/** How many elements on screen still wait for their content. */
export function blanks() {
  const bottom = $('#scroller')?.getBoundingClientRect().bottom ?? innerHeight;
  const top = $('#scroller')?.getBoundingClientRect().top ?? 0;
  return [...document.querySelectorAll('[aria-busy]')]
    .map((row) => row.getBoundingClientRect())
    .filter((box) => box.bottom > top && box.top < bottom).length;
}
