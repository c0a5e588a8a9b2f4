/** Runs in the page: the globals that tests and rigs use. */
export function installHelpers() {
  // Kept now, so that a test which counts the library's frames or timers does not count these.
  const { requestAnimationFrame, setTimeout } = window;

  const $ = (selector) => document.querySelector(selector);
  const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const frame = () => new Promise((resolve) => requestAnimationFrame(resolve));

  /** Firefox, once behind, runs frames before the tasks in which observers report on the last one. */
  async function frameAfterTasks() {
    const { port1, port2 } = new MessageChannel();
    let hasRun = false;
    // The answer is queued after whatever this frame queues.
    port2.onmessage = () => port2.postMessage(0);
    port1.onmessage = () => {
      hasRun = true;
    };
    port1.postMessage(0);
    while (!hasRun) await frame();
    port1.close();
  }
  const laterFrame = 'mozInnerScreenX' in window ? frameAfterTasks : frame;

  async function frames(count = 1) {
    for (let index = 0; index < count; index++) await (index ? laterFrame() : frame());
  }

  /** Makes `change` in a frame and resolves straight after that frame's paint. */
  function painted(change) {
    return new Promise((resolve, reject) => {
      requestAnimationFrame(() => {
        try {
          const result = change?.();
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => {
            port1.close();
            resolve(result);
          };
          port2.postMessage(0);
        } catch (error) {
          reject(error);
        }
      });
    });
  }

  /** Resolves to `scrollTop` once the scroller is at rest. */
  async function settle(scroller = document.scrollingElement) {
    const element = typeof scroller === 'string' ? $(scroller) : scroller;
    const start = performance.now();
    let last;
    let stillSince;
    let stillFrames = 0;
    // Frames and time both count: a busy machine delivers frames late, then in a burst.
    for (let count = 0; stillFrames < 6 || performance.now() - stillSince < 120; count++) {
      if (count > 100 && performance.now() - start > 10_000)
        throw new Error('settle: still moving after 10 s and 100 frames');
      await frame();
      const offset = `${element.scrollLeft} ${element.scrollTop}`;
      if (offset === last) stillFrames++;
      else [last, stillFrames, stillSince] = [offset, 0, performance.now()];
    }
    return element.scrollTop;
  }

  function mount(html) {
    const template = document.createElement('template');
    template.innerHTML = html;
    const first = template.content.firstElementChild;
    document.body.append(template.content);
    return first;
  }

  window.frames = frames;
  // In WebKit this may run after another page's own scripts, whose globals must survive.
  for (const [name, helper] of Object.entries({ $, sleep, frame, painted, settle, mount }))
    if (!Object.hasOwn(window, name)) window[name] = helper;
  Object.assign(window.__harness, { frames, sleep });
}
