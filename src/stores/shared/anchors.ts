import { holderOf, isColumnReverse, rectOf, viewOf } from './geometry.js';
import { scrolls } from './nearest-scroller.js';

/** A node on screen and where it lay in the content when it was chosen. */
export type Anchor = [node: Node, exactTop: number, layoutTop: number];

/** Stuck headers, overlays and loading rows do not move with the rows being read. */
function canAnchor(node: Node): boolean {
  const element = node as Element;
  return (
    rectOf(node).height > 0 &&
    !(
      element.tagName &&
      (element.matches('[data-no-anchor],[role=status]') ||
        /sticky|fixed|absolute/.test(getComputedStyle(element).position))
    )
  );
}

/** The first row that reaches below `line`, by binary search, so that long lists cost little. */
function rowAt(parent: Element, line: number, viewHeight: number): Node | undefined {
  const nodes = holderOf(parent).childNodes;
  const reversed = isColumnReverse(parent);
  const nodeAt = (index: number): Node =>
    nodes[reversed ? nodes.length - 1 - index : index] as Node;
  let found: Element | undefined;
  for (let low = 0, high = nodes.length; low < high; ) {
    const middle = (low + high) >> 1;
    let index = middle;
    while (index < high && !canAnchor(nodeAt(index))) index++;
    if (index < high && rectOf(nodeAt(index)).bottom <= line) low = index + 1;
    else {
      if (index < high) found = nodeAt(index) as Element;
      high = middle;
    }
  }
  // Something this tall is a wrapper or a long row, and can change above the reader within itself.
  const isTall = found?.tagName && rectOf(found).height * 2 > viewHeight && !scrolls(found, false);
  return (isTall && rowAt(found as Element, line, viewHeight)) || found;
}

function layoutTop(element: HTMLElement | null): number {
  return element ? element.offsetTop + layoutTop(element.offsetParent as HTMLElement) : 0;
}

/**
 * Layout offsets ignore transforms, so an animating row is not taken for a moving one. They are
 * rounded, though, so the exact place is kept too.
 */
function anchorAt(node: Node, scroller: Element): Anchor {
  const onScreen = rectOf(node).top - viewOf(scroller).top;
  const exact = onScreen / (scroller.currentCSSZoom ?? 1) + scroller.scrollTop;
  const layout = (node as HTMLElement).offsetParent
    ? layoutTop(node as HTMLElement) - layoutTop(scroller as HTMLElement)
    : Math.round(exact);
  return [node, exact, layout];
}

/** The rows at the top, the middle and the lower part of the view. */
export function findAnchors(scroller: Element): Anchor[] {
  const { top } = viewOf(scroller);
  const height = scroller.clientHeight;
  return [0, 0.5, 0.75].flatMap((share): Anchor[] => {
    const row = rowAt(scroller, top + 1 + height * share, height);
    return row ? [anchorAt(row, scroller)] : [];
  });
}

/** How far the row being read has moved in the content, or nothing when every anchor is gone. */
export function anchorShift(
  scroller: Element,
  anchors: Anchor[],
  added: Node[],
  nearTop: boolean,
): number | undefined {
  const left = anchors.filter(([node]) => node.isConnected && rectOf(node).height);
  const shifts = left.map(([node, exactBefore, layoutBefore]) => {
    const [, exact, layout] = anchorAt(node, scroller);
    const shift = layout - layoutBefore;
    return shift && Math.abs(exact - exactBefore - shift) < 2 ? exact - exactBefore : shift;
  });
  const [first, second] = left;
  // The top anchor misleads when it was moved itself, or is a heading that rows arrived under.
  const misleads =
    first &&
    second &&
    added.some(
      (node) =>
        node.contains(first[0]) || (nearTop && (added[1] || node.parentNode?.contains(second[0]))),
    );
  return misleads ? shifts.sort((a, b) => a - b)[1] : shifts[0];
}
