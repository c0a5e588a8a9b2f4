// A rendered `Follow` of 300px whose rows have keys, for places and turns.

export const app = {};

export const items = (count, from = 0, height = 50) =>
  Array.from({ length: count }, (_, at) => ({ key: `${from + at}`, height }));

export const rowFor = (key) =>
  [...document.querySelectorAll('[data-row]')].find((node) => node.dataset.row === `${key}`);

/** How far below the top of the view a row starts. */
export const topFor = (key) =>
  rowFor(key)?.getBoundingClientRect().top - $('#log').getBoundingClientRect().top;

export const left = () => $('#log').scrollHeight - $('#log').clientHeight - $('#log').scrollTop;
export const follows = () => app.store.following.value;

function draw({ rows, virtual, wrapper, before, after, style = '', ...props }) {
  const body = ({ height }) => ({ style: `height:${height}px;flex:none;overflow:hidden` });
  let content = rows?.map((item) =>
    h('div', { key: item.key, 'data-row': item.key, ...body(item) }, item.key),
  );
  if (virtual && rows)
    content = h(
      full.VirtualList,
      {
        items: rows,
        getKey: (item) => item.key,
        storeRef: (list) => Object.assign(app, list && { list }),
      },
      (item) => h('div', body(item), item.key),
    );
  if (wrapper !== undefined) content = h('div', { style: wrapper }, content);
  return h(
    scrollet.Follow,
    {
      id: 'log',
      style: `height:300px;width:400px;${style}`,
      extras: [extras.places, extras.turnAtTop],
      storeRef: (store) => {
        app.store = store ?? app.store;
      },
      onPlace: (place) => app.places.push(place),
      ...props,
    },
    before,
    content ?? h('div', { style: 'height:600px' }, 'Loading'),
    after,
  );
}

/** Renders at once with these props changed. With no `rows` it shows a skeleton. */
export function set(props) {
  Object.assign(app.props, props);
  render(draw(app.props), app.host);
}

export const update = (props) => painted(() => set(props));

export function leave() {
  if (app.host) render(null, app.host);
}

export function enter(props) {
  leave();
  app.host ??= mount('<div></div>');
  app.places = [];
  app.props = { rows: items(40) };
  return update(props);
}

export const add = (...more) => set({ rows: [...app.props.rows, ...more] });

export const resize = (key, height) =>
  set({ rows: app.props.rows.map((item) => (item.key === `${key}` ? { ...item, height } : item)) });

export async function moveTo(offset) {
  await painted();
  $('#log').scrollTop = offset;
  await frames(2);
}

/** Adds a question and starts its turn in one handler, before the render. */
export const ask = (key, height = 50) =>
  painted(() => {
    app.store.startTurn(key);
    add({ key, height });
  });

/** Grows an answer in painted frames, and lists the distinct things that `read` gave in them. */
export async function answer(key, heights, read) {
  const seen = [];
  for (const height of heights) {
    await painted(() =>
      app.props.rows.some((item) => item.key === key) ? resize(key, height) : add({ key, height }),
    );
    if (`${seen.at(-1)}` !== `${read()}`) seen.push(read());
  }
  return seen;
}
