// Stands between the page and one scroller's offset, for the model in safari.rig.js.

/**
 * `fateOf` is asked about each write by a script. A browser cannot scroll beyond its ends, so that
 * part of the offset is added to what the page reads: `scrollTop`, `scrollY` and rectangles.
 */
export function ownOffset(scroller, fateOf) {
  const isPage = scroller === document.scrollingElement;
  const scrollTop = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
  const { scrollTo } = Element.prototype;
  const getNative = () => scrollTop.get.call(scroller);
  const setNative = (top) => scrollTo.call(scroller, { top, behavior: 'instant' });

  /** Where the gesture has the offset. */
  let own = getNative();
  let lastNative = own;
  let stretch = 0;
  let isUndoDue = false;
  let isEventDue = false;

  /** The browser's own clamping and anchoring stand, and leave a gesture running. */
  function adopt() {
    own += getNative() - lastNative;
    lastNative = getNative();
  }

  function show() {
    const before = lastNative;
    const lastStretch = stretch;
    setNative(Math.round(own));
    lastNative = getNative();
    stretch = Math.round(own) - lastNative;
    if (Math.abs(stretch) < 1) stretch = 0;
    isEventDue ||= lastNative === before && stretch !== lastStretch;
  }

  function intercept(write, isAimedHere) {
    return function (...given) {
      adopt();
      const result = write.apply(this, given);
      if (!isAimedHere(this) && getNative() === lastNative) return result;
      const fate = fateOf();
      if (fate === 'discarded') setNative(lastNative);
      else if (fate === 'undone') isUndoDue = true;
      else own = getNative();
      lastNative = getNative();
      return result;
    };
  }

  const isScroller = (target) => target === scroller;
  for (const name of ['scroll', 'scrollTo', 'scrollBy']) {
    Element.prototype[name] = intercept(Element.prototype[name], isScroller);
    window[name] = intercept(window[name].bind(window), () => isPage);
  }
  Element.prototype.scrollIntoView = intercept(Element.prototype.scrollIntoView, () => false);
  HTMLElement.prototype.focus = intercept(HTMLElement.prototype.focus, () => false);
  Object.defineProperty(Element.prototype, 'scrollTop', {
    get() {
      return scrollTop.get.call(this) + (this === scroller ? stretch : 0);
    },
    set: intercept(scrollTop.set, isScroller),
  });
  if (isPage)
    for (const name of ['scrollY', 'pageYOffset'])
      Object.defineProperty(window, name, { get: () => scroller.scrollTop });

  for (const { prototype } of [Element, Range]) {
    const measure = prototype.getBoundingClientRect;
    prototype.getBoundingClientRect = function () {
      const { x, y, width, height } = measure.call(this);
      const node = this.commonAncestorContainer ?? this;
      const isCarried = (isPage || this !== scroller) && scroller.contains(node);
      return new DOMRect(x, isCarried ? y - stretch : y, width, height);
    };
  }

  return {
    /** How far the offset was beyond an end when it last moved. */
    stretch: () => stretch,
    /** The same, for the content as it is now. */
    beyond() {
      adopt();
      show();
      return stretch;
    },
    /** Returns the whole pixels by which the offset moved. */
    moveBy(distance) {
      adopt();
      const before = Math.round(own);
      own += distance;
      show();
      return Math.round(own) - before;
    },
    /** `isLate` is for within a frame, which the browser's own event would miss. */
    undo(isLate) {
      if (!isUndoDue) return;
      isUndoDue = false;
      if (isLate) isEventDue = true;
      adopt();
      show();
    },
    /** Sends the event for a move beyond an end, which the browser knows nothing of. */
    announce() {
      if (!isEventDue) return;
      isEventDue = false;
      (isPage ? document : scroller).dispatchEvent(new Event('scroll', { bubbles: isPage }));
    },
  };
}
