import { holderOf, isColumnReverse, rectOf, viewOf } from './geometry.js';
import { scrolls } from './scrollers.js';

/** A node on screen and where it lay in the content when it was chosen. */
export type Anchor = [node: Node, exactTop: number, layoutTop: number];

/** Stuck headers, overlays and loading rows do not move with the rows being read. */
function standsApart(node: Element): unknown {
  return (
    node.tagName &&
    (node.matches('[data-no-anchor],[role=status]') ||
      /sticky|fixed|absolute/.test(getComputedStyle(node).position))
  );
}

/** The first row that reaches below `line`, by binary search, so that long lists cost little. */
function rowAt(parent: Element, line: number, viewHeight: number): Node | undefined {
  const nodes = holderOf(parent).childNodes;
  const reversed = isColumnReverse(parent);
  let found: Element | undefined;
  let isTall = false;
  for (let low = 0, high = nodes.length, index = high >> 1; low < high; ) {
    const middle = (low + high) >> 1;
    const node = nodes[reversed ? nodes.length - 1 - index : index] as Element;
    const { height, bottom } = rectOf(node);
    if (!height || standsApart(node)) {
      if (++index < high) continue;
      high = middle;
    } else if (bottom <= line) low = index + 1;
    else {
      found = node;
      isTall = height * 2 > viewHeight;
      high = middle;
    }
    index = (low + high) >> 1;
  }
  // Something this tall is a wrapper or a long row, and can change above the reader within itself.
  const hasParts = isTall && found && (holderOf(found).firstElementChild || found.childNodes[1]);
  return (
    (hasParts && !scrolls(found as Element, false) && rowAt(found as Element, line, viewHeight)) ||
    found
  );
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
  const [first, second] = left.map(([node]) => node) as [Node, Node?];
  const arrivedUnder = (node: Node): unknown =>
    (added[1] || node.parentNode?.contains(second as Node)) &&
    rectOf(node).top > rectOf(first).top &&
    rectOf(node).top < rectOf(second as Node).top;
  // The top anchor misleads when it was moved itself, or is a heading that history arrived under.
  const misleads =
    second && added.some((node) => node.contains(first) || (nearTop && arrivedUnder(node)));
  return misleads ? shifts.sort((a, b) => a - b)[1] : shifts[0];
}
