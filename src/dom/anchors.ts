import { pageOf, rectOf, scaleOf, viewTopOf } from './geometry.js';
import { owedBy } from './moves/held.js';
import { rowAt } from './row-at.js';

/** A node, and where it lay in the content. */
export interface Anchor {
  node: Node;
  /** For a text, the words at the place that is held. */
  words?: string;
  /** Layout offsets ignore transforms, so an animating row is not taken for a moving one. */
  layoutTop: number;
  /** They are rounded, though, so the place on screen is kept too. */
  exactTop: number;
  isInView?: boolean;
}

/** How far an anchor has moved in the content. */
export interface Shift {
  /** The anchor's node, or the one that took its place. */
  node: Node;
  distance: number;
  /** The same with transforms, which Firefox's own anchoring goes by. */
  shown: number;
  isInView?: boolean;
}

/** The top of a node on screen, or of these words in it. */
function topOf(node: Node, words?: string): number {
  if (!words) return rectOf(node).top;
  const range = new Range();
  range.selectNodeContents(node);
  range.setStart(node, (node as Text).data.indexOf(words));
  return range.getBoundingClientRect().top;
}

function layoutTopOf(element: HTMLElement | null): number {
  return element ? element.offsetTop + layoutTopOf(element.offsetParent as HTMLElement) : 0;
}

export function anchorAt(node: Node, scroller: Element, words?: string): Anchor {
  const owed = owedBy(scroller);
  const onScreen = topOf(node, words) - viewTopOf(scroller);
  const exactTop = onScreen / scaleOf(scroller) + scroller.scrollTop + owed;
  // In the page, layout offsets count from the root element, which is the box that a hold moves.
  const origin =
    scroller === pageOf(scroller) ? 0 : layoutTopOf(scroller as HTMLElement) - Math.round(owed);
  const layoutTop = (node as HTMLElement).offsetParent
    ? layoutTopOf(node as HTMLElement) - origin
    : Math.round(exactTop);
  return { node, words, layoutTop, exactTop };
}

/** Words from about the place where a line crosses a text, as a text changes at its ends. */
function wordsAt(row: Node, line: number): string | undefined {
  if (row.nodeType !== row.TEXT_NODE) return;
  const { data } = row as Text;
  const { top, height } = rectOf(row);
  const index = Math.floor((data.length * (line - top)) / height);
  const words = data.slice(index, index + 200);
  // Words that repeat tell no place.
  if (line > top && data.indexOf(words) === index) return words;
}

/** The rows at the top, the middle and the lower part of the view, then some outside it. */
export function findAnchors(scroller: Element): Anchor[] {
  const viewHeight = scroller.clientHeight * scaleOf(scroller);
  // The browser may anchor to a sliver of the row above, and its move must be known for what it is.
  return [0, 0.5, 0.75, -0.01, -1, 2].flatMap((viewsDown) => {
    const line = viewTopOf(scroller) + 1 + viewHeight * viewsDown;
    const row = rowAt(scroller, line, viewHeight);
    const isInView = viewsDown >= 0 && viewsDown < 1;
    return row ? { ...anchorAt(row, scroller, wordsAt(row, line)), isInView } : [];
  });
}

/** The one added node that says what a removed one said: the same row under a new key. */
function twinOf({ node, words }: Anchor, added: Node[]): Node | undefined {
  const twins = added
    .flatMap((root) => [root, ...((root as Element).querySelectorAll?.('*') ?? [])])
    .filter(
      (each) => each.nodeName === node.nodeName && (words || each.textContent === node.textContent),
    );
  return twins[1] ? undefined : twins[0];
}

/** The shifts of the anchors that are left, in their order. */
export function shiftsOf(scroller: Element, anchors: Anchor[], added: Node[]): Shift[] {
  const areAllGone = !anchors.some(({ node }) => node.isConnected);
  return anchors.flatMap((before) => {
    const { words, isInView } = before;
    const node = areAllGone ? twinOf(before, added) : before.node;
    if (!node || !rectOf(node).height || (words && !node.nodeValue?.includes(words))) return [];
    const now = anchorAt(node, scroller, words);
    const rounded = now.layoutTop - before.layoutTop;
    const exact = now.exactTop - before.exactTop;
    const distance = rounded && Math.abs(exact - rounded) < 2 ? exact : rounded;
    return { node, distance, shown: Math.round(exact), isInView };
  });
}

/**
 * The shift to make up for. It is the top anchor's, unless that was moved itself, or is a heading
 * near the start that history arrived under. Then the middle one of three decides.
 */
export function shiftToHold(
  shifts: Shift[],
  added: Node[],
  isNearStart: boolean,
): Shift | undefined {
  const [first, second] = shifts;
  if (!first || !second) return first;
  const arrivedUnder = (node: Node): boolean =>
    (added.length > 1 || !!node.parentNode?.contains(second.node)) &&
    rectOf(node).top > rectOf(first.node).top &&
    rectOf(node).top < rectOf(second.node).top;
  const misleads = added.some(
    (node) => node.contains(first.node) || (isNearStart && arrivedUnder(node)),
  );
  return misleads ? shifts.slice(0, 3).sort((a, b) => a.distance - b.distance)[1] : first;
}
