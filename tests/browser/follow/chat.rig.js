// A 300px scroller with rows of 50px, and what the tests of following and position keeping do to it.

export const chat = {};

let serial = 0;

export function row(height = 50) {
  const element = document.createElement('div');
  element.className = 'row';
  element.style.cssText = `height:${height}px;flex:none;overflow:hidden`;
  element.textContent = `Row number ${++serial} of the chat`;
  return element;
}

export const rows = (count, height) => Array.from({ length: count }, () => row(height));

export const unevenRows = (count) =>
  Array.from({ length: count }, (_, index) => row(31 + ((index * 37) % 60)));

/** `wrapper` is the style of an element around the rows; without it they are the scroller's children. */
export function buildChat({ wrapper, count = 40, height, style = '' } = {}) {
  const log = mount(
    `<div id="log" tabindex="0" style="height:300px;width:400px;overflow:auto;${style}"></div>`,
  );
  let list = log;
  if (wrapper !== undefined) {
    list = log.appendChild(document.createElement('div'));
    list.style.cssText = wrapper;
  }
  list.append(...rows(count, height));
  return Object.assign(chat, { log, list });
}

/** `options.extras` are names. */
export function follow(options = {}, element = chat.log) {
  chat.changes = [];
  const note = (following) => chat.changes.push(following);
  chat.options = { ...(!isMini && { onChange: note }), ...options };
  chat.store = core.createFollow(
    chat.options,
    ...(options.extras ?? []).map((name) => extras[name]),
  );
  if (isMini) {
    chat.store.following.subscribe(note);
    chat.changes.length = 0;
  }
  chat.store.ref(element);
  return chat.store;
}

export async function openChat(layout, options) {
  await painted(() => {
    buildChat(layout);
    follow(options);
  });
}

export const isFollowing = () => chat.store.following.value;

export function gap(log = chat.log) {
  const span = log.scrollHeight - log.clientHeight;
  const reversed = getComputedStyle(log).flexDirection === 'column-reverse';
  return Math.abs((reversed ? 0 : span) - log.scrollTop);
}

export const topOf = (node) => node.getBoundingClientRect().top;

export function readingRow() {
  const line = chat.log === document.documentElement ? 0 : topOf(chat.log);
  return [...chat.log.querySelectorAll('.row')]
    .filter((node) => node.getBoundingClientRect().bottom > line + 2)
    .sort((a, b) => topOf(a) - topOf(b))[0];
}

export const lastRow = () => [...chat.list.querySelectorAll('.row')].at(-1);

export function grow(node = lastRow(), by = 20) {
  node.style.height = `${Number.parseFloat(node.style.height) + by}px`;
}

export async function scrollAway(offset) {
  chat.log.scrollTo({ top: offset, behavior: 'instant' });
  await frames(2);
}

/** The largest value of `measure` over `count` painted frames, each with one call of `change`. */
export async function worst(measure, change, count = 1) {
  let most = 0;
  for (let index = 0; index < count; index++) {
    await painted(() => change?.(index));
    most = Math.max(most, Math.abs(measure()));
  }
  return most;
}

export const worstGap = (change, count) => worst(gap, change, count);

/** How far `node` moves on screen, in the frames with a change and in two more. */
export async function worstDrift(change, count = 1, node = readingRow()) {
  const before = topOf(node);
  const drift = () => topOf(node) - before;
  return Math.max(await worst(drift, change, count), await worst(drift, undefined, 2));
}

export function animateHeight(node) {
  node.style.transition = 'height 150ms';
  node.style.height = '400px';
}

export function loadImageInto(node) {
  node.style.height = '';
  node.innerHTML = `<img style="display:block" src="/image/${Math.random()}?w=50&h=400&delay=30">`;
}

/**
 * The largest value of `measure` while `node` grows to 400px by itself. Such growth goes on
 * between frames, so it is read in an observer made after the library's: the last word before paint.
 */
export async function worstWhileGrowing(node, begin, measure) {
  await painted();
  let most = 0;
  await new Promise((resolve) => {
    const observer = new ResizeObserver(() => {
      most = Math.max(most, Math.abs(measure()));
      if (node.offsetHeight < 400) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(node);
    begin(node);
  });
  await frame();
  node.style.transition = '';
  node.style.height = '400px';
  return most;
}

/** Grows the last row every frame until the page closes. `chat.worstGap` is of painted frames. */
export function startStream() {
  const last = lastRow();
  chat.worstGap = 0;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    chat.worstGap = Math.max(chat.worstGap, gap());
  };
  const step = () => {
    grow(last);
    port2.postMessage(0);
    requestAnimationFrame(step);
  };
  requestAnimationFrame(step);
}

/** Counts frames requested and offsets written while the page is left alone. */
export async function idleWork() {
  let work = 0;
  const { requestAnimationFrame } = window;
  const { scrollTo, scrollBy } = Element.prototype;
  window.requestAnimationFrame = (run) => ++work && requestAnimationFrame(run);
  for (const [name, write] of Object.entries({ scrollTo, scrollBy }))
    Element.prototype[name] = function (...args) {
      work++;
      write.apply(this, args);
    };
  await sleep(200);
  window.requestAnimationFrame = requestAnimationFrame;
  Object.assign(Element.prototype, { scrollTo, scrollBy });
  return work;
}
