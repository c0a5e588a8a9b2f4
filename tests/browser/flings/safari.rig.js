// A model of how Safari scrolls under a gesture, made from its documented behaviour and not from a
// device. It owns the offset that shows, and decides what becomes of a script's write.
import { ownOffset } from './offset.rig.js';

/** The model's time from one frame to the next, in milliseconds. */
const FRAME = 32;
/** What is left of a fling's speed after a millisecond. */
const DECAY = 0.998;
/** In pixels a millisecond. */
const SLOWEST = 0.02;
/** The time constant of a spring that reads -69 after 67 ms and -46 after 168. */
const SPRING = 76;

const WEBKIT = 'AppleWebKit/605.1.15 (KHTML, like Gecko)';
const iPhone = (version) => ({
  userAgent: `Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) ${WEBKIT} Version/${version}.0 Mobile/15E148 Safari/604.1`,
  platform: 'iPhone',
  maxTouchPoints: 5,
});
const mac = {
  userAgent: `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Version/26.0 Safari/605.1.15`,
  platform: 'MacIntel',
  maxTouchPoints: 0,
};

/**
 * What becomes of a write in each state. In any other it lands. One that is `undone` shows for a
 * frame. Both fates are reported for a drag, so each iOS has one.
 */
const PROFILES = {
  'iOS 26': {
    identity: iPhone(26),
    fates: { drag: 'discarded', fling: 'stops', caught: 'undone', bounce: 'discarded' },
  },
  'iOS 27': {
    identity: iPhone(27),
    fates: { drag: 'undone', fling: 'undone', caught: 'undone', bounce: 'discarded' },
  },
  macOS: { identity: mac, fates: { bounce: 'discarded' } },
};

/** Has the page's timers run on the model's time, so that a busy machine changes no outcome. */
function takeTimers() {
  const timers = new Map();
  let now = 0;
  let count = 1e6;
  const { clearTimeout } = window;
  window.setTimeout = (callback, delay = 0) => {
    timers.set(++count, { callback, due: now + delay });
    return count;
  };
  window.clearTimeout = (id) => timers.delete(id) || clearTimeout(id);
  return {
    pending: () => timers.size,
    advance() {
      now += FRAME;
      for (const [id, { callback, due }] of [...timers])
        if (due <= now && timers.delete(id)) callback();
    },
  };
}

/** Gives the page a profile's identity and the model's clock. Call it before anything mounts. */
export function actAsSafari(name, { realTimers } = {}) {
  const { identity, fates } = PROFILES[name];
  for (const [key, value] of Object.entries(identity))
    Object.defineProperty(navigator, key, { value });
  const timers = realTimers ? undefined : takeTimers();
  return (scroller) => play(scroller, fates, identity.maxTouchPoints > 0, timers);
}

function play(scroller, fates, hasTouch, timers) {
  const offset = ownOffset(scroller, () => {
    const fate = fates[offset.stretch() ? 'bounce' : safari.state] ?? 'lands';
    safari.writes.push(`${safari.state}: ${fate}`);
    if (fate === 'stops') stop();
    return fate;
  });
  /** Moves the offset by one frame of a fling or a bounce. */
  let coast;
  let touched;
  let hiddenFrames = 0;
  let waiting = [];
  let frozenUntil;
  /** From the start of a frame until the model has run after it. */
  let isBehind = false;

  function stop() {
    coast = undefined;
    safari.state = 'rest';
  }

  function move(distance) {
    safari.travel += offset.moveBy(distance);
  }

  function send(type, init = {}) {
    // No touch is reported that began on a moving scroller.
    if (safari.state === 'caught') return;
    const touches = /start|move/.test(type) ? [{ identifier: 1, target: touched }] : [];
    const event = new Event(type, { bubbles: true, composed: true });
    const more = /^touch/.test(type) ? { touches, targetTouches: touches } : init;
    touched.dispatchEvent(Object.assign(event, more));
  }

  function wheel(deltaY) {
    rowInView().dispatchEvent(new WheelEvent('wheel', { deltaY, bubbles: true }));
  }

  function rowInView() {
    const box = scroller === document.scrollingElement ? undefined : scroller;
    const { left = 0, top = 0 } = box?.getBoundingClientRect() ?? {};
    return document.elementFromPoint(left + 50, top + 150);
  }

  /** It returns to the end that it left, even if the content has grown since. */
  function bounce(speed) {
    const from = offset.beyond();
    let last = from;
    let time = 0;
    safari.state = 'bounce';
    coast = () => {
      time += FRAME;
      const exact = (from + (speed + from / SPRING) * time) * Math.exp(-time / SPRING);
      const next = Math.round(exact);
      move(next - last);
      last = next;
      if (!next && time > SPRING) stop();
    };
  }

  function fling(speed, delay) {
    safari.state = 'fling';
    coast = () => {
      delay -= FRAME;
      if (delay > 0) return;
      if (!hasTouch) wheel(speed * FRAME);
      move(speed * FRAME);
      speed *= DECAY ** FRAME;
      if (offset.beyond()) bounce(speed);
      else if (Math.abs(speed) < SLOWEST) stop();
    };
  }

  function isOverflowHidden() {
    const boxes = scroller === document.scrollingElement ? [scroller, document.body] : [scroller];
    return boxes.some((box) => getComputedStyle(box).overflowY === 'hidden');
  }

  /** Runs before the page's own callbacks, and misses no frame on a busy machine. */
  function startFrame() {
    requestAnimationFrame(startFrame);
    // A busy machine can start the next frame first. A write must not show for longer because of that.
    if (isBehind && !frozenUntil) offset.undo(true);
    isBehind = true;
    hiddenFrames = isOverflowHidden() ? hiddenFrames + 1 : 0;
    if (hiddenFrames >= 2 && coast) {
      if (offset.stretch()) move(-offset.beyond());
      stop();
    }
    offset.announce();
  }

  // The offset changes between frames, and the page hears of it at the start of the next.
  async function run() {
    for (;;) {
      await painted();
      if (frozenUntil) await frozenUntil;
      isBehind = false;
      safari.onPaint?.();
      offset.undo();
      coast?.();
      timers?.advance();
      const due = waiting;
      waiting = [];
      for (const resolve of due) resolve();
    }
  }

  const safari = {
    /** One of rest, pressed, drag, fling, caught and bounce. */
    state: 'rest',
    /** How far gestures have moved the offset. */
    travel: 0,
    /** The state and the fate of each write by a script. */
    writes: [],
    /** Called with each frame that was painted. */
    onPaint: undefined,
    timers,

    async wait(milliseconds = FRAME) {
      for (let time = 0; time < milliseconds; time += FRAME)
        await new Promise((resolve) => waiting.push(resolve));
    },

    /** Stops the model's time until the promise is settled. */
    async freeze(promise) {
      frozenUntil = promise;
      await promise;
      frozenUntil = undefined;
    },

    /** Puts a finger down. On a scroller that still moves, that catches it. */
    press() {
      safari.state = coast && hasTouch ? 'caught' : 'pressed';
      coast = undefined;
      touched = rowInView();
      if (!hasTouch) return;
      send('pointerdown', { pointerType: 'touch' });
      send('touchstart');
    },

    /** Scrolls by `step` pixels in each frame. */
    async drag(step, frames) {
      for (let index = 0; index < frames; index++) {
        if (hasTouch) send('touchmove');
        else wheel(step);
        if (safari.state === 'pressed') {
          if (hasTouch) send('pointercancel', { pointerType: 'touch' });
          safari.state = 'drag';
        }
        move(step);
        await safari.wait();
      }
    },

    /** Keeps the finger down and still. */
    pause() {
      if (safari.state === 'drag') safari.state = 'pressed';
    },

    /** `speed` is in pixels a millisecond. `event` may be `'touchcancel'`, or `null` for a lost one. */
    lift(speed = 0, { delay = 0, event = 'touchend' } = {}) {
      if (hasTouch && event) send(event);
      if (offset.beyond()) bounce(0);
      else if (speed) fling(speed, delay);
      else stop();
    },

    async until(state) {
      while (safari.state !== state) {
        if (safari.state === 'rest') throw new Error(`The gesture ended before any ${state}.`);
        await safari.wait();
      }
    },
  };
  startFrame();
  run();
  return safari;
}
