import { rectOf, scaleOf, viewTopOf } from './geometry.js';
import { rowAt } from './row-at.js';

/** A node, where it lay in the content, and for a text the words at that place. */
export type Anchor = [node: Node, exactTop: number, layoutTop: number, words?: string | false];

/** The top of a node on screen, or of these words in it. Nothing, if they are gone. */
function topOf(node: Node, words?: string | false): number {
  if (!words) return rectOf(node).top;
  if ((node as Text).data.indexOf(words) < 0) return NaN;
  const range = new Range();
  range.selectNodeContents(node);
  range.setStart(node, (node as Text).data.indexOf(words));
  return range.getBoundingClientRect().top;
}

function layoutTop(element: HTMLElement | null): number {
  return element ? element.offsetTop + layoutTop(element.offsetParent as HTMLElement) : 0;
}

/**
 * Layout offsets ignore transforms, so an animating row is not taken for a moving one. They are
 * rounded, though, so the exact place is kept too.
 */
function anchorAt(node: Node, scroller: Element, words?: string | false): Anchor {
  const onScreen = topOf(node, words) - viewTopOf(scroller);
  const exact = onScreen / scaleOf(scroller) + scroller.scrollTop;
  const layout = (node as HTMLElement).offsetParent
    ? layoutTop(node as HTMLElement) - layoutTop(scroller as HTMLElement)
    : Math.round(exact);
  return [node, exact, layout, words];
}

/** The rows at the top, the middle and the lower part of the view, then some outside it. */
export function findAnchors(scroller: Element): Anchor[] {
  const viewHeight = scroller.clientHeight * scaleOf(scroller);
  // In views from the top.
  return [0, 0.5, 0.75, -1, 2].flatMap((share): Anchor[] => {
    const line = viewTopOf(scroller) + 1 + viewHeight * share;
    const row = rowAt(scroller, line, viewHeight) as Text | undefined;
    if (!row) return [];
    const { top, height } = rectOf(row);
    // Near enough to the line, as a text changes at its ends. Words that repeat tell no place.
    const index = (row.length * (line - top)) / height;
    const words = index > 0 && row.data.slice(index, index + 200);
    return [anchorAt(row, scroller, words && row.data.indexOf(words) > index - 1 && words)];
  });
}

/** The one added node that says what a removed one said: the same row under a new key. */
function twinOf([node, , , words]: Anchor, added: Node[]): Node | false | undefined {
  const twins = added
    .flatMap((root) => [root, ...((root as Element).querySelectorAll?.('*') ?? [])])
    .filter(
      (each) => each.nodeName === node.nodeName && (words || each.textContent === node.textContent),
    );
  return !twins[1] && twins[0];
}

/**
 * How far each anchor that is left has moved in the content, the one to hold first. After them come
 * their moves with transforms, which Firefox's own anchoring goes by.
 */
export function anchorShifts(
  scroller: Element,
  anchors: Anchor[],
  added: Node[],
  nearTop: boolean,
): number[] {
  const left: Node[] = [];
  const shown: number[] = [];
  const shifts = anchors.flatMap((anchor) => {
    const node = anchors.some(([each]) => each.isConnected) ? anchor[0] : twinOf(anchor, added);
    if (!node || !rectOf(node).height) return [];
    const [, exact, layout] = anchorAt(node, scroller, anchor[3]);
    const shift = layout - anchor[2];
    if (Number.isNaN(shift)) return [];
    left.push(node);
    shown.push(Math.round(exact - anchor[1]));
    return shift && Math.abs(exact - anchor[1] - shift) < 2 ? exact - anchor[1] : shift;
  });
  const [first, second] = left as [Node, Node?];
  const arrivedUnder = (node: Node): unknown =>
    (added[1] || node.parentNode?.contains(second as Node)) &&
    rectOf(node).top > rectOf(first).top &&
    rectOf(node).top < rectOf(second as Node).top;
  // The top anchor misleads when it was moved itself, or is a heading that history arrived under.
  const misleads =
    second && added.some((node) => node.contains(first) || (nearTop && arrivedUnder(node)));
  if (misleads) shifts.unshift(shifts.slice(0, 3).sort((a, b) => a - b)[1] as number);
  return [...shifts, ...shown];
}
