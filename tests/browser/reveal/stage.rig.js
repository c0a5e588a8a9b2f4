/** The `onEnter` and `onLeave` calls so far. */
export const calls = [];

/** A step that lasts until the test finishes it. A name stands for that preset. */
export const slow = (keyframes, timing) => ({
  keyframes: animations[keyframes] ?? keyframes,
  duration: 1e7,
  ...timing,
});

/** A 100px box, by default 1,000px down a long page. Presets named in the options play slowly. */
export function stage({ above = 1000, below = 1000, style = '', ...given } = {}) {
  mount(`<div style="height:${above}px"></div>
    <div id="box" style="height:100px;background:teal;${style}"><a href="#">Box</a></div>
    <div style="height:${below}px"></div>`);
  return reveal($('#box'), given);
}

export function reveal(element, given) {
  window.options = {
    onEnter: () => calls.push('enter'),
    onLeave: () => calls.push('leave'),
    ...given,
  };
  for (const name of ['animate', 'enter', 'leave'])
    if (typeof given[name] === 'string') window.options[name] = slow(given[name]);
  window.store = core.createReveal(window.options);
  window.store.ref(element);
  return painted().then(() => look(element));
}

export const playing = (element = $('#box')) =>
  element.getAnimations().find(({ playState }) => playState === 'running');

export const opacity = (element = $('#box')) => Number(getComputedStyle(element).opacity);

/** 'playing', 'hidden', or 'shown' with no effect left. */
export async function look(element = $('#box')) {
  await frames(5);
  if (playing(element)) return 'playing';
  if (opacity(element) === 0) return 'hidden';
  return element.getAnimations().length ? 'an effect is left' : 'shown';
}

export function finish(element = $('#box')) {
  playing(element).finish();
  return look(element);
}

export function go(top) {
  scrollTo(0, top);
  return look();
}
