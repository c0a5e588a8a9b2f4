/** The parent that an element is laid out in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
}

/**
 * Whether the reader can scroll this element, on one axis or, with `horizontal` left out, either.
 * Style alone would mislead: `overflow-x: hidden` makes `overflow-y` compute to `auto`. It decides
 * only for a hidden element, whose sizes are all 0.
 */
export function scrolls(element: Element, horizontal?: boolean): boolean {
  return (
    ((horizontal !== true &&
      /auto|scroll/.test(getComputedStyle(element).overflowY) &&
      (element.scrollHeight || 1) > element.clientHeight) ||
      (horizontal !== false &&
        /auto|scroll/.test(getComputedStyle(element).overflowX) &&
        (element.scrollWidth || 1) > element.clientWidth)) &&
    // The body's overflow belongs to the page, unless the root element has its own.
    (element !== document.body || getComputedStyle(document.documentElement).overflow !== 'visible')
  );
}

/** The closest ancestor that scrolls the element, or nothing when that is the page. */
export function nearestScroller(element: Element, horizontal?: boolean): Element | undefined {
  // A positioned element escapes the scrollers between it and its containing block.
  const parent = /absolute|fixed/.test(getComputedStyle(element).position)
    ? (element as HTMLElement).offsetParent
    : parentOf(element);
  if (parent && parent !== document.documentElement)
    return scrolls(parent, horizontal) ? parent : nearestScroller(parent, horizontal);
}
