// Keyed rows under `usePlace`, in a scroller or on the page, plain or in a virtual list.

import { app, items, rowFor } from './named-chat.rig.js';

function Feed({ rows, virtual, isPage, ...options }) {
  app.store = full.usePlace({ onPlace: (place) => app.places.push(place), ...options });
  hooks.useLayoutEffect(() => isPage && app.store.ref(document.documentElement), []);
  const body = ({ key, height }, props) => h('div', { style: `height:${height}px`, ...props }, key);
  const content = virtual
    ? h(scrollet.VirtualList, { items: rows, getKey: ({ key }) => key }, (item) => body(item))
    : rows.map((item) => body(item, { key: item.key, 'data-row': item.key }));
  if (isPage) return h('main', null, content);
  return h('div', { id: 'log', ref: app.store.ref, style: 'height:300px;overflow:auto' }, content);
}

export function show(props) {
  Object.assign(app.props, props);
  return painted(() => render(h(Feed, app.props), app.host));
}

export function openFeed(props) {
  if (app.host) render(null, app.host);
  app.host ??= mount('<div></div>');
  app.places = [];
  app.props = { rows: items(100) };
  return show(props);
}

export const scroller = () => $('#log') ?? document.documentElement;
export const topOfRow = (key) => rowFor(key)?.getBoundingClientRect().top;

export async function scrollFeed(offset) {
  await painted();
  scroller().scrollTop = offset;
  await frames(2);
}
