import { pageOf } from '../../dom/geometry.js';
import { nearestScroller, overflowOf, parentOf } from '../../dom/scrollers.js';

/** An element and those that it is laid out in, innermost first. */
export function pathOf(element: Element): Element[] {
  const parent = parentOf(element);
  return parent ? [element, ...pathOf(parent)] : [element];
}

/**
 * What scrolls a list. A box that hides its overflow counts if a script has scrolled it or it cuts the
 * list short: any other may merely clip a decoration, and be as long as the list.
 */
export function scrollerOf(list: HTMLElement, horizontal = false): Element {
  const scroller = nearestScroller(list, horizontal) ?? pageOf(list);
  const cutsList = (box: Element): boolean =>
    horizontal
      ? box.scrollLeft !== 0 || list.scrollWidth > box.clientWidth + 1
      : box.scrollTop !== 0 || list.scrollHeight > box.clientHeight + 1;
  const path = pathOf(list);
  const between = path.slice(1, path.indexOf(scroller));
  return (
    between.find((box) => overflowOf(box, horizontal) === 'hidden' && cutsList(box)) ?? scroller
  );
}
