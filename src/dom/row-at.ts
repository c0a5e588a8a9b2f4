import { holderOf, isColumnReverse, rectOf } from './geometry.js';
import { styleOf } from './scrollers.js';

/** What comes and goes among the rows and is none, such as a typing notice. */
export const NO_ROW = '[data-no-anchor],[role=status]';

function isElement(node: Node): node is HTMLElement {
  return 'tagName' in node;
}

/** Stuck headers, overlays and loading rows do not move with the rows being read. */
function standsApart(node: Node): boolean {
  return (
    isElement(node) &&
    (node.matches(NO_ROW) || /sticky|fixed|absolute/.test(styleOf(node).position))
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

/** The height of a box's content, as a multiple of its own. */
function fillOf(box: Element): number {
  return box.scrollHeight / box.clientHeight || 1;
}

/**
 * Whether a node is so tall that it can change above the reader within itself: a wrapper or a long
 * row, unless it scrolls or hides what it holds.
 */
function isWrapper(node: Node, height: number, viewHeight: number): node is HTMLElement {
  return (
    isElement(node) &&
    height * 2 > viewHeight &&
    (fillOf(node) < 1.01 || styleOf(node).overflowY === 'visible')
  );
}

/**
 * The first row that reaches below `line`, by binary search, so that long lists cost little.
 * Lengths are in screen pixels.
 */
export function rowAt(parent: Element, line: number, viewHeight: number): Node | undefined {
  const nodes = holderOf(parent).childNodes;
  const reversed = isColumnReverse(parent);
  const nodeAt = (index: number): Node =>
    nodes[reversed ? nodes.length - 1 - index : index] as Node;
  const isRow = (node: Node): boolean => !!rectOf(node).height && !standsApart(node);
  const endsAboveLine = (row: Node): boolean => {
    const { top, height } = rectOf(row);
    // Rows run out of a wrapper that is sized to the view.
    return top + height * (isWrapper(row, height, viewHeight) ? fillOf(row) : 1) <= line;
  };

  let found: Node | undefined;
  for (let low = 0, high = nodes.length; low < high; ) {
    const middle = (low + high) >> 1;
    let index = middle;
    while (index < high && !isRow(nodeAt(index))) index++;
    if (index === high) high = middle;
    else if (endsAboveLine(nodeAt(index))) low = index + 1;
    else {
      found = nodeAt(index);
      high = middle;
    }
  }

  return found && isWrapper(found, rectOf(found).height, viewHeight)
    ? (rowAt(mainColumn(found), line, viewHeight) ?? found)
    : found;
}
