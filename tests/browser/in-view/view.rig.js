/** What the stores under test have called back with, in order. */
export const log = [];

export const gap = (size) => `<div style="flex: none; width: 1px; height: ${size}px"></div>`;
export const wideGap = (size) => `<div style="flex: none; width: ${size}px; height: 1px"></div>`;
export const box = (height = 50, id = 'target', style = '') =>
  `<div id="${id}" style="flex: none; width: 50px; height: ${height}px; ${style}"></div>`;

/** A target that starts `top` pixels down, with room to scroll it out above. */
export const column = (top, height) => gap(top) + box(height) + gap(3000);
export const row = (left) => wideGap(left) + box() + wideGap(3000);

/** Both show 300px along the axis they scroll on. */
export const scroller = (content, style = '') =>
  `<div id="scroller" style="height: 300px; overflow: auto; ${style}">${content}</div>`;
export const carousel = (content, style = '') =>
  `<div id="scroller" style="display: flex; width: 300px; height: 80px; overflow: auto; ${style}">${content}</div>`;

/** Long enough to see that nothing happens: finding a scroller takes a frame and a timer. */
export async function rest() {
  for (let turn = 0; turn < 4; turn++) {
    await frame();
    await sleep(0);
  }
}

/** Empties the log and returns what it held, once all is at rest. */
export async function taken() {
  await rest();
  return log.splice(0);
}

/** Scrolls an element, a selector or (given null) the page, and returns what that logged. */
export function jump(target, top, left = 0) {
  (typeof target === 'string' ? $(target) : (target ?? window)).scrollTo(left, top);
  return taken();
}

export function watchInView(options, element = $('#target')) {
  const store = core.createInView({ onChange: (inView) => log.push(inView), ...options });
  store.ref(element);
  return store;
}

export function watchWaypoint(options, element = $('#target'), name = '') {
  const store = core.createWaypoint({
    onEnter: () => log.push(`enter${name}`),
    onLeave: () => log.push(`leave${name}`),
    ...options,
  });
  store.ref(element);
  return store;
}

export function watchDwell(options, element = $('#target')) {
  const store = core.createDwell({
    onStart: () => log.push('start'),
    onEnd: () => log.push('end'),
    ...options,
  });
  store.ref(element);
  return store;
}

/** Takes over timers of 100 ms and more. `advance` moves their clock on. */
export function holdClock() {
  const { setTimeout, clearTimeout } = window;
  const timers = new Map();
  let now = 0;
  let lastId = 1e6;
  window.setTimeout = (run, delay, ...values) => {
    if (!(delay >= 100)) return setTimeout(run, delay, ...values);
    timers.set(++lastId, [now + delay, () => run(...values)]);
    return lastId;
  };
  window.clearTimeout = (id) => timers.delete(id) || clearTimeout(id);
  window.advance = (time) => {
    now += time;
    for (const [id, [due, run]] of timers) if (due <= now && timers.delete(id)) run();
  };
}

/** Moves the held clock on and returns what that logged. */
export function pass(time) {
  window.advance(time);
  return taken();
}

/** Adds a frame that holds the blank page with this rig, and waits for it to load. */
export function addFrame(origin, parent = document.body) {
  const element = Object.assign(document.createElement('iframe'), { src: `${origin}/blank.html` });
  element.style.cssText = 'display: block; width: 400px; height: 300px; border: 0';
  parent.append(element);
  return new Promise((resolve) => element.addEventListener('load', () => resolve()));
}

/** Renders into one container, which goes after whatever the page holds at the first call. */
export function show(node) {
  render(node, $('#app') ?? mount('<div id="app"></div>'));
  return taken();
}
