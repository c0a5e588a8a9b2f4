import { wasKeyLost, watchKey } from './in-page/lost-keys.js';
import { thumbMiddle, visibleMiddle } from './in-page/queries.js';

const SCROLLING_KEY = /(Arrow\w+|Page\w+|Home|End|Space)$/;
const MOST_SENDS = 8;

const keyOf = (name) => (name === 'Space' ? ' ' : name);

/** The mouse, keyboard and touch methods of `page`. A target is a selector or `{ x, y }`. */
export function createInput(driver, page) {
  const heldKeys = new Set();
  let buttonHeld = false;
  let touching = false;

  async function pointOf(target) {
    const { x, y } = typeof target === 'string' ? await page.run(visibleMiddle, target) : target;
    return { x: Math.round(x), y: Math.round(y) };
  }

  // Input acts on the compositor's copy of the page, which runs behind the DOM.
  const catchUp = () => page.frames(2);

  async function aim(target) {
    // Measuring a selector includes the same wait.
    if (typeof target !== 'string') await catchUp();
    return pointOf(target);
  }

  async function hold(key) {
    await driver().keyDown(keyOf(key));
    heldKeys.add(keyOf(key));
  }

  /** Sends a key, and again if Chromium lost its scroll, as a reader would. */
  async function deliver(key, send) {
    const mayBeLost = page.engine === 'chromium' && SCROLLING_KEY.test(key);
    for (let sent = 0; sent < MOST_SENDS; sent++) {
      if (mayBeLost) await page.run(watchKey);
      await catchUp();
      await send();
      if (!mayBeLost || !(await page.run(wasKeyLost))) return;
    }
    throw new Error(`Chromium lost the scroll of ${key} ${MOST_SENDS} times.`);
  }

  async function touch(type, touchPoints) {
    await page.cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    touching = touchPoints.length > 0;
  }

  const input = {
    pointOf,
    scrollbarThumb: async (selector) =>
      pointOf(await page.run(thumbMiddle, selector, page.engine === 'chromium')),

    wheel: async (target, { x = 0, y = 0 }) => driver().wheel(await aim(target), { x, y }),

    pointerMove: async (target) => driver().pointerMove(await pointOf(target)),
    async pointerDown(target) {
      if (target) await driver().pointerMove(await aim(target));
      buttonHeld = true;
      await driver().pointerDown();
    },
    async pointerUp() {
      await driver().pointerUp();
      buttonHeld = false;
    },
    async click(target) {
      await input.pointerDown(target);
      await input.pointerUp();
    },
    async drag(from, to, { steps = 5 } = {}) {
      const start = await pointOf(from);
      const end = await pointOf(to);
      await input.pointerDown(start);
      for (let step = 1; step <= steps; step++) {
        const along = (axis) => start[axis] + ((end[axis] - start[axis]) * step) / steps;
        await input.pointerMove({ x: along('x'), y: along('y') });
        await page.frames(1);
      }
      await input.pointerUp();
    },

    keyDown: (key) => deliver(key, () => hold(key)),
    async keyUp(key) {
      await driver().keyUp(keyOf(key));
      heldKeys.delete(keyOf(key));
    },
    /** One key, or a chord such as `Shift+Tab`. */
    press: (chord) =>
      deliver(chord, async () => {
        const keys = chord.split(/\+(?=.)/);
        for (const key of keys) await hold(key);
        for (const key of keys.reverse()) await input.keyUp(key);
      }),
    async type(text) {
      for (const character of text) {
        const key = character === '\n' ? 'Enter' : character;
        await hold(key);
        await input.keyUp(key);
      }
    },

    touchStart: async (target) => touch('touchStart', [await aim(target)]),
    touchMove: async (target) => touch('touchMove', [await pointOf(target)]),
    touchEnd: () => touch('touchEnd', []),
  };

  async function release(browser, cdp) {
    for (const key of heldKeys) await browser.keyUp(key);
    if (buttonHeld) await browser.pointerUp();
    if (touching)
      await cdp.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  }

  return { input, release };
}
