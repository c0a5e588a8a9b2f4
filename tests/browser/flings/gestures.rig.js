// Plays one gesture of the model, changes the content in the middle of it, and watches every frame.

const isPage = (scroller) => scroller === document.scrollingElement;
export const viewTop = (scroller) => (isPage(scroller) ? 0 : scroller.getBoundingClientRect().top);

/** The row that crosses a line this far below the top of the view. */
export function rowAt(scroller, depth) {
  const line = viewTop(scroller) + depth;
  return [...scroller.querySelectorAll('[data-id]')].find((row) => {
    const { top, bottom } = row.getBoundingClientRect();
    return top <= line + 20 && bottom > line;
  });
}

/** `drift` is the furthest that the rows in view have been from where the gesture alone puts them. */
export function watchRows(scroller, safari, depth = 200) {
  const seen = { drift: 0, blanks: 0 };
  let last;
  let error = 0;
  const topOf = (id) => scroller.querySelector(`[data-id="${id}"]`)?.getBoundingClientRect().top;
  safari.onPaint = () => {
    if (last) {
      // A row that has gone was thrown out of the view.
      const top = topOf(last.id) ?? last.top + 1000;
      error += top - last.top + safari.travel - last.travel;
      seen.drift = Math.max(seen.drift, Math.abs(error));
    }
    const id = rowAt(scroller, depth)?.dataset.id;
    if (!id) seen.blanks++;
    last = id && { id, top: topOf(id), travel: safari.travel };
  };
  return seen;
}

export async function flick(safari, speed, how) {
  safari.press();
  await safari.drag(Math.sign(speed) * 20, 3);
  safari.lift(speed, how);
}

const bounce = (speed) => async (safari, change) => {
  await flick(safari, speed);
  await safari.until('bounce');
  await safari.wait(64);
  change();
};

/** `from` is the offset to start at, and counts back from the end if it is negative. */
export const GESTURES = {
  'a resting finger': {
    from: 1500,
    async play(safari, change) {
      safari.press();
      await safari.wait(64);
      change();
      await safari.wait(64);
      await safari.drag(-20, 3);
      safari.lift();
    },
  },
  'a drag': {
    from: 1500,
    async play(safari, change) {
      safari.press();
      await safari.drag(-20, 3);
      change();
      await safari.drag(-20, 3);
      safari.pause();
      await safari.wait(256);
      await safari.drag(-20, 3);
      safari.lift();
    },
  },
  'a fling': {
    from: 1500,
    async play(safari, change) {
      await flick(safari, -1);
      await safari.wait(160);
      change();
    },
  },
  'a fling that starts late': {
    from: 1500,
    async play(safari, change) {
      safari.press();
      await safari.drag(-20, 2);
      // The drag's last scroll event comes after the touch has ended.
      safari.drag(-20, 1);
      safari.lift(-1, { delay: 250, event: 'touchcancel' });
      change();
    },
  },
  'a fling that is then caught': {
    from: 1500,
    async play(safari, change) {
      await flick(safari, -1);
      await safari.wait(96);
      change();
      await safari.wait(96);
      safari.press();
      await safari.wait(640);
      await safari.drag(-20, 3);
      safari.lift();
    },
  },
  'a caught fling': {
    from: 1500,
    async play(safari, change) {
      await flick(safari, -1);
      await safari.wait(160);
      safari.press();
      await safari.wait(320);
      change();
      await safari.drag(-20, 8);
      safari.lift();
    },
  },
  'a bounce at the top': { from: 150, play: bounce(-1.5) },
  'a bounce at the bottom': { from: -150, play: bounce(1.5) },
  'a pull that is held beyond the top': {
    from: 20,
    async play(safari, change) {
      safari.press();
      await safari.drag(-20, 4);
      change();
      safari.pause();
      await safari.wait(1400);
      safari.lift();
    },
  },
};

/** Waits until the gesture is over, and for as long again as anyone may wait for that. */
export async function comeToRest(safari) {
  await safari.until('rest');
  await safari.wait(480);
}

/** Goes to where a gesture starts, by script. */
export async function goToStart(scroller, from) {
  for (const _ of ['estimated', 'measured']) {
    const end = scroller.scrollHeight - scroller.clientHeight;
    scroller.scrollTo({ top: from < 0 ? end + from : from, behavior: 'instant' });
    await frames(3);
  }
}

/** Resolves to the `drift`, the number of `blanks`, and the gesture's `travel`. */
export async function playGesture(scroller, safari, name, change) {
  const { from, play } = GESTURES[name];
  await goToStart(scroller, from);
  const seen = watchRows(scroller, safari);
  const before = safari.travel;
  safari.writes.length = 0;
  await safari.wait(64);
  await play(safari, change);
  await comeToRest(safari);
  safari.onPaint = undefined;
  return { ...seen, travel: safari.travel - before };
}

/** How far each gesture goes over content that does not change. The model's own test checks these. */
export const TRAVELS = {
  'a resting finger': -60,
  'a drag': -180,
  'a fling': -566,
  'a fling that starts late': -566,
  'a fling that is then caught': -285,
  'a caught fling': -361,
  'a bounce at the top': -150,
  'a bounce at the bottom': 150,
  'a pull that is held beyond the top': -20,
};
