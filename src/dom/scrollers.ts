import { windowOf } from '../pool/window.js';

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

/** The parent that an element is laid out in, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;
}

/** The overflow that an element applies. The body's goes to the page, unless the root has its own. */
export function overflowOf(element: Element, horizontal?: boolean): string {
  const { body, documentElement } = element.ownerDocument;
  return element === body && styleOf(documentElement).overflow === 'visible'
    ? 'visible'
    : styleOf(element)[horizontal ? 'overflowX' : 'overflowY'];
}

/**
 * Whether the reader can scroll this element, on one axis or, with `horizontal` left out, either.
 * Style alone would mislead: `overflow-x: hidden` makes `overflow-y` compute to `auto`. It decides
 * only for a hidden element, whose sizes are all 0.
 */
export function scrolls(element: Element, horizontal?: boolean): boolean {
  if (horizontal === undefined) return scrolls(element, false) || scrolls(element, true);
  return (
    /auto|scroll/.test(overflowOf(element, horizontal)) &&
    (horizontal
      ? (element.scrollWidth || 1) > element.clientWidth
      : (element.scrollHeight || 1) > element.clientHeight)
  );
}

/** The closest ancestor that scrolls the element, or nothing when that is the page. */
export function nearestScroller(element: Element, horizontal?: boolean): Element | undefined {
  // A positioned element escapes the scrollers between it and its containing block.
  const parent = /absolute|fixed/.test(styleOf(element).position)
    ? (element as HTMLElement).offsetParent
    : parentOf(element);
  if (parent && parent !== element.ownerDocument.documentElement)
    return scrolls(parent, horizontal) ? parent : nearestScroller(parent, horizontal);
}
