import { isColumnReverse, rectOf, viewOf } from '../../dom/geometry.js';
import { FEW } from '../../dom/watch-content.js';

/** The element whose children are the rows: the scroller, or a wrapper in it. */
function listIn(parent: Element): Element {
  if (parent.children[FEW]) return parent;
  const [fullest, ...others] = [...parent.children].sort(
    (a, b) => b.childElementCount - a.childElementCount,
  );
  const kind = fullest?.classList[0];
  // Rows come in kinds, and a wrapper is the only one of its kind.
  const isWrapper =
    fullest &&
    (fullest.childElementCount > others.length + 1 ||
      others.every((other) => !other.clientHeight)) &&
    fullest.childElementCount &&
    !others.some((other) => kind && other.classList[0] === kind);
  return isWrapper ? listIn(fullest) : parent;
}

/** The rows that these changes brought in. Rows that were moved or took another's place are not new. */
export function newRows(
  scroller: Element,
  records: MutationRecord[],
  selector: string | undefined,
  unread: Set<Node>,
): Node[] {
  const removed = new Set(records.flatMap((record) => [...record.removedNodes]));
  const added = records
    .flatMap(({ addedNodes, removedNodes }) =>
      [...addedNodes].slice([...removedNodes].filter((node) => !unread.has(node)).length),
    )
    .filter((node) => node.isConnected && !removed.has(node)) as Element[];
  const list = added[0] && listIn(scroller);
  return added.flatMap((node): Node[] => {
    if (selector) {
      return node.matches?.(selector) ? [node] : [...(node.querySelectorAll?.(selector) ?? [])];
    }
    if (node.contains(list as Element)) return [...(list as Element).children];
    const isRow = node.tagName || (!list?.firstElementChild && node.textContent?.trim());
    return isRow && node.parentNode?.contains(list as Element) ? [node] : [];
  });
}

/** Whether a row lies on the followed side of the view, where news arrives and history does not. */
export function isAtEdge(scroller: Element, row: Node, toward: number): boolean {
  const { top, height } = rectOf(row);
  return height > 0 && (top - viewOf(scroller).top - scroller.clientHeight / 2) * toward > 0;
}

/** The same for a hidden scroller, where only the order of the nodes can tell. */
export function isPast(reading: Node, row: Node, toward: number): boolean {
  const follows = reading.compareDocumentPosition(row) & row.DOCUMENT_POSITION_FOLLOWING;
  const isBelow = !!follows !== isColumnReverse(row.parentElement as Element);
  return !reading.isConnected || isBelow === toward > 0;
}

/** Removes all but the newest `max` rows. */
export function trimRows(
  scroller: Element,
  max: number,
  selector: string | undefined,
  newestLast: boolean,
): void {
  const list = listIn(scroller);
  const rows: ArrayLike<ChildNode> = selector
    ? scroller.querySelectorAll(selector)
    : list[list.firstElementChild ? 'children' : 'childNodes'];
  const count = rows.length;
  const oldest = Array.from(
    { length: count - max },
    (_, index) => rows[newestLast ? index : count - 1 - index] as ChildNode,
  );
  const older = newestLast ? 'previousSibling' : 'nextSibling';
  for (const row of oldest) {
    // The line breaks between rows would pile up otherwise.
    while (row[older]?.nodeName === '#text') row[older].remove();
    row.remove();
  }
}
