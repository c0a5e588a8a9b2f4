import { h, render } from 'preact';
import { LazyImage } from 'scrollet';

/** What `onLoad` and `onError` reported, in order. */
export const calls = [];

export const spacer = (height) => h('div', { style: `height:${height}px` });

/** A 200 × 100 image that logs its callbacks. Node renders these too. */
export const picture = (props) =>
  h(LazyImage, {
    id: 'image',
    alt: 'A harbour at dusk',
    width: 200,
    height: 100,
    onLoad: () => calls.push(`load ${props.id ?? 'image'}`),
    onError: () => calls.push(`error ${props.id ?? 'image'}`),
    ...props,
  });

/** Numbers are gaps of that height; anything else is an image's props. */
export const gallery = (items) =>
  h(
    'main',
    null,
    items.map((item) => (typeof item === 'number' ? spacer(item) : picture(item))),
  );

export const show = (...items) => render(gallery(items), document.body);

export const statusOf = (selector = '#image') => $(selector).dataset.status;

export function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y + scrollY, width, height].map(Math.round);
}

/** The opacities of an image and of its placeholder, once nothing fades. */
export async function opacities(selector = '#image') {
  await Promise.all(document.getAnimations().map((fade) => fade.finished));
  return [$(selector), $(selector).previousSibling].map((layer) => getComputedStyle(layer).opacity);
}
