import { guard } from '../../pool/guard.js';

type Start = (rank: number) => void;

const waiting: [Element, Start][] = [];

function startAll(): void {
  const counts = new Map<Node | null, number>();
  const inOrder = waiting
    .splice(0)
    .sort(([a], [b]) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
  for (const [{ parentNode }, start] of inOrder) {
    const rank = counts.get(parentNode) ?? 0;
    counts.set(parentNode, rank + 1);
    guard(() => start(rank));
  }
}

/** Calls `start`, before the next paint, with the element's rank among siblings that start with it. */
export function inTurn(element: Element, start: Start): void {
  if (waiting.push([element, start]) === 1) queueMicrotask(startAll);
}
