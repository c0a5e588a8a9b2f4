// For the `before` option of `page.open` and `browserSuite`. Each runs in the page.

/** Turns on the library's development messages. */
export function development() {
  window.process = { env: { NODE_ENV: 'development' } };
}

/** Acts as a browser from before `scrollMargin`: it is neither announced nor obeyed. */
export function withoutScrollMargin() {
  delete IntersectionObserver.prototype.scrollMargin;
  window.IntersectionObserver = new Proxy(IntersectionObserver, {
    construct: (Native, [callback, options]) =>
      new Native(callback, { ...options, scrollMargin: undefined }),
  });
}

/**
 * Keeps the page around the scrollers busy without moving them: a clock ticks, a box is animated, and
 * the attributes of ancestors change, some there and back in one task.
 */
export function busyPage() {
  // Taken now, as tests count the calls of these.
  const nextFrame = requestAnimationFrame.bind(window);
  const box = document.createElement('aside');
  const clock = box.appendChild(document.createElement('time'));
  box.style.cssText = 'position:fixed;top:0;right:0;width:30px;overflow:hidden;pointer-events:none';
  let ticks = 0;

  setInterval(() => {
    if (!document.body) return;
    clock.textContent = ++ticks;
    const around = document.querySelector('#log,#box,[role=log]')?.parentElement;
    for (const element of new Set([document.documentElement, document.body, around])) {
      element?.toggleAttribute('data-busy');
      element?.classList.toggle('busy');
      if (ticks % 2) element?.classList.toggle('busy');
    }
  }, 11);

  nextFrame(function animate(time) {
    if (!box.isConnected) document.body?.prepend(box);
    box.style.height = `${40 + 20 * Math.sin(time / 50)}px`;
    box.style.translate = `0 ${10 * Math.cos(time / 50)}px`;
    nextFrame(animate);
  });
}

/** Counts in `window.layoutReads` every read that can force a layout. */
export function countLayoutReads() {
  window.layoutReads = 0;
  const reads = /^((scroll|client|offset)(Top|Left|Width|Height|Parent)|get\w*Rects?)$/;
  for (const owner of [Element.prototype, HTMLElement.prototype, Range.prototype])
    for (const name of Object.getOwnPropertyNames(owner).filter((name) => reads.test(name))) {
      const { get, value } = Object.getOwnPropertyDescriptor(owner, name);
      function counted() {
        window.layoutReads++;
        return (get ?? value).call(this);
      }
      Object.defineProperty(owner, name, get ? { get: counted } : { value: counted });
    }
}
