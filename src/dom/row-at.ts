import { holderOf, isColumnReverse, rectOf } from './geometry.js';
import { styleOf } from './scrollers.js';

/** What comes and goes among the rows and is none, such as a typing notice. */
export const NO_ROW = '[data-no-anchor],[role=status]';

/** Stuck headers, overlays and loading rows do not move with the rows being read. */
function standsApart(node: Element): unknown {
  return (
    node.tagName && (node.matches(NO_ROW) || /sticky|fixed|absolute/.test(styleOf(node).position))
  );
}

/** Of a box and the columns beside it, the one being read: wide, and with much in it. */
function mainColumn(box: HTMLElement): HTMLElement {
  const weight = (column: Element): number =>
    column.clientWidth * column.querySelectorAll('*').length;
  const next = box.nextElementSibling as HTMLElement | null;
  const other = next?.offsetTop === box.offsetTop && !standsApart(next) && mainColumn(next);
  return other && weight(other) > weight(box) ? other : box;
}

/**
 * The first row that reaches below `line`, by binary search, so that long lists cost little.
 * Lengths are in screen pixels.
 */
export function rowAt(parent: Element, line: number, viewHeight: number): Node | undefined {
  const nodes = holderOf(parent).childNodes;
  const reversed = isColumnReverse(parent);
  let found: HTMLElement | undefined;
  let isWrapper: unknown;
  for (let low = 0, high = nodes.length, index = high >> 1; low < high; ) {
    const middle = (low + high) >> 1;
    const node = nodes[reversed ? nodes.length - 1 - index : index] as HTMLElement;
    const { top, height } = rectOf(node);
    // Something this tall is a wrapper or a long row, and can change above the reader within itself.
    const tall = node.tagName && height * 2 > viewHeight;
    // Rows run out of a wrapper that is sized to the view, unless it scrolls or hides them.
    const stretch = (tall && node.scrollHeight / node.clientHeight) || 1;
    const shows = stretch < 1.01 || styleOf(node).overflowY === 'visible';
    if (!height || standsApart(node)) {
      if (++index < high) continue;
      high = middle;
    } else if (top + height * (shows ? stretch : 1) <= line) low = index + 1;
    else {
      found = node;
      isWrapper = tall && shows;
      high = middle;
    }
    index = (low + high) >> 1;
  }
  return (
    (isWrapper ? rowAt(mainColumn(found as HTMLElement), line, viewHeight) : undefined) ?? found
  );
}
