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
