/** The parent that an element is laid out in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
}

/**
 * Whether the reader can scroll this element, on one axis or, with `horizontal` left out, either.
 * Style alone would mislead: `overflow-x: hidden` makes `overflow-y` compute to `auto`.
 */
export function scrolls(element: Element, horizontal?: boolean): boolean {
  const { overflowX, overflowY } = getComputedStyle(element);
  // A hidden element has no size to go by.
  const allows = (overflow: string, excess: number): boolean =>
    /auto|scroll/.test(overflow) && (excess > 0 || !element.clientWidth);
  return (
    ((horizontal !== true && allows(overflowY, element.scrollHeight - element.clientHeight)) ||
      (horizontal !== false && allows(overflowX, element.scrollWidth - element.clientWidth))) &&
    // The body's overflow belongs to the page, unless the root element has its own.
    (element !== document.body || getComputedStyle(document.documentElement).overflow !== 'visible')
  );
}

/** The closest ancestor that scrolls the element, or nothing when that is the page. */
export function nearestScroller(element: Element, horizontal?: boolean): Element | undefined {
  const parent = parentOf(element);
  if (!parent?.matches(':not(html)') || getComputedStyle(element).position === 'fixed') return;
  return scrolls(parent, horizontal) ? parent : nearestScroller(parent, horizontal);
}
