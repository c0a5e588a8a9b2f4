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
  return element.tagName === 'BODY' && styleOf(element.parentNode as Element).overflow === 'visible'
    ? 'visible'
    : styleOf(element)[horizontal ? 'overflowX' : 'overflowY'];
}

/**
 * Whether the reader can scroll this element, down or with `horizontal` sideways.
 * Style alone would mislead: `overflow-x: hidden` makes `overflow-y` compute to `auto`. It decides
 * only for a hidden element, whose sizes are all 0.
 */
export function scrolls(element: Element, horizontal?: boolean): boolean {
  return (
    /auto|scroll/.test(overflowOf(element, horizontal)) &&
    (horizontal
      ? (element.scrollWidth || 1) > element.clientWidth
      : (element.scrollHeight || 1) > element.clientHeight)
  );
}

/**
 * The closest ancestor that scrolls the element, or nothing when that is the page. With `horizontal`
 * left out, either axis counts.
 */
export function nearestScroller(element: Element, horizontal?: boolean): Element | undefined {
  // A positioned element escapes the scrollers between it and its containing block.
  const parent = /absolute|fixed/.test(styleOf(element).position)
    ? (element as HTMLElement).offsetParent
    : parentOf(element);
  if (parent && parent.tagName !== 'HTML')
    return scrolls(parent, horizontal) || scrolls(parent, horizontal ?? true)
      ? parent
      : nearestScroller(parent, horizontal);
}
