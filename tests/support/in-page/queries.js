// Functions that `page` sends to the browser. They can use nothing from this module's scope.

export async function poll(timeout, condition, ...args) {
  const { frames, sleep } = window.__harness;
  const deadline = performance.now() + timeout;
  let outcome;
  do {
    try {
      const value = await condition(...args);
      if (value) return value;
      outcome = `returned ${value}`;
    } catch (error) {
      outcome = `threw ${error}`;
    }
    // A hidden tab has no frames.
    await Promise.race([frames(1), sleep(250)]);
  } while (performance.now() < deadline);
  throw new Error(`until: after ${timeout} ms, ${condition} still ${outcome}`);
}

export async function awaitReports(isLast) {
  const { frames, sleep, lockStorage } = window.__harness;
  await Promise.race([frames(2), sleep(250)]);
  if (isLast) lockStorage();
}

/** The middle of an element's visible part. Never scrolls, as that is what is being tested. */
export async function visibleMiddle(selector) {
  const { frames, UncountedObserver } = window.__harness;
  const element = document.querySelector(selector);
  if (!element) throw new Error(`Nothing matches ${selector}`);
  // Input is aimed with the compositor's copy of the page, which runs behind the DOM.
  await frames(2);
  const entry = await new Promise((resolve) => {
    const observer = new UncountedObserver(([first]) => {
      observer.disconnect();
      resolve(first);
    });
    observer.observe(element);
  });
  const { x, y, width, height } = entry.intersectionRect;
  if (!width || !height) throw new Error(`${selector} is not on screen`);
  return { x: x + width / 2, y: y + height / 2 };
}

/** The DOM does not expose the thumb, so this works out where it must be. */
export async function thumbMiddle(selector, hasArrows) {
  await window.__harness.frames(2);
  const element = document.querySelector(selector);
  if (!element) throw new Error(`Nothing matches ${selector}`);
  const { clientHeight, clientLeft, clientTop, clientWidth, scrollHeight, scrollTop } = element;
  const isPage = element === document.scrollingElement;
  const { left, top, width } = isPage
    ? { left: 0, top: 0, width: innerWidth }
    : element.getBoundingClientRect();
  const barWidth = width - clientWidth - 2 * clientLeft;
  if (barWidth <= 0 || scrollHeight <= clientHeight)
    throw new Error(`${selector} has no scrollbar on its right`);
  const arrow = hasArrows ? barWidth : 0;
  const track = clientHeight - 2 * arrow;
  const thumb = Math.max(24, (track * clientHeight) / scrollHeight);
  const progress = scrollTop / (scrollHeight - clientHeight);
  return {
    x: left + clientLeft + clientWidth + barWidth / 2,
    y: top + clientTop + arrow + thumb / 2 + (track - thumb) * progress,
  };
}
