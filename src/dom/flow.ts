import { styleOf } from './scrollers.js';

function endsInSticky(box: Element): boolean {
  const last = box.lastElementChild;
  return !!last && (styleOf(last).position === 'sticky' || endsInSticky(last));
}

/**
 * The last box whose bottom margin lengthens the content. It looks into a child with no box, and into
 * one that has a sticky composer after `row`, which a margin below it would lift off the bottom.
 */
export function lastInFlow(parent: Element, row: Element): Element | undefined {
  for (let child = parent.lastElementChild; child; child = child.previousElementSibling) {
    const { display, position } = styleOf(child);
    const looksInside =
      display === 'contents' || (child !== row && child.contains(row) && endsInSticky(child));
    const found = looksInside
      ? lastInFlow(child, row)
      : display !== 'inline' && child.scrollHeight && child;
    if (found && /static|relative/.test(position)) return found;
  }
}
