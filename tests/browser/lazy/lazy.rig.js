import { h, render } from 'preact';
import { Lazy } from 'scrollet';

export const spacer = (height) => h('div', { style: `height:${height}px` });

export const content = (height = 100) =>
  h('div', { class: 'content', style: `height:${height}px` }, h('button', null, 'Content'));

/** `count` lazy rows with ids from "row0". `props` may be a function of the index. */
export const rows = (count, props) =>
  Array.from({ length: count }, (_, index) =>
    h(Lazy, {
      id: `row${index}`,
      children: content(),
      ...(typeof props === 'function' ? props(index) : props),
    }),
  );

export function show(...children) {
  render(h('main', null, ...children), document.body);
  return inState();
}

/** The indexes of the rows in a state, once mounting has come to rest. */
export async function inState(state = 'ready') {
  const read = () =>
    [...document.querySelectorAll('[data-status]')].map((row) => row.dataset.status);
  for (let last; last !== read().join(); await frames(4)) last = read().join();
  return read().flatMap((each, index) => (each === state ? [index] : []));
}

export function go(top) {
  scrollTo(0, top);
  return inState();
}

export const heightOf = (selector) => $(selector).getBoundingClientRect().height;

/** Every call of `load`, with the means to answer it. */
export const requests = [];

export const pending = () => new Promise((resolve, reject) => requests.push({ resolve, reject }));

/** The `ready` functions handed to `waiting`, by row. */
export const readies = [];

export const waiting =
  (index, children = content()) =>
  (ready) => {
    readies[index] = ready;
    return children;
  };
