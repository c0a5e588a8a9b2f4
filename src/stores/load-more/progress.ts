import { styleOf } from '../../dom/scrollers.js';

/** What a page of rows can change about its sentinel. */
export interface Measures {
  /** On screen. */
  x: number;
  y: number;
  /** In the layout, which neither an animation nor anything that floats over the page changes. */
  left: number;
  top: number;
  /** Of the content of its parent. */
  height: number;
}

export function measure(sentinel: HTMLElement): Measures {
  const { x, y } = sentinel.getBoundingClientRect();
  // A shadow root has no height.
  const height = (sentinel.parentNode as Element).scrollHeight ?? 0;
  return { x, y, left: sentinel.offsetLeft, top: sentinel.offsetTop, height };
}

/**
 * Whether the sentinel kept its place on screen although the list grew. Scroll anchoring on a
 * footer does that, and so does the lack of it at the top.
 */
export function wasCarried(before: Measures, now: Measures): boolean {
  const pushed = Math.max(now.top - before.top, now.left - before.left);
  // Rows after the sentinel push nothing, and show only in the height.
  const growth = pushed + (now.height - before.height) / 2;
  return Math.hypot(now.x - before.x, now.y - before.y) < growth / 2;
}

export function isSameLayout(before: Measures, now: Measures): boolean {
  return now.top === before.top && now.left === before.left && now.height === before.height;
}

function countLines(parent: ParentNode): number {
  const range = new Range();
  range.selectNodeContents(parent);
  // jsdom has no layout, and no such method.
  return range.getClientRects?.().length ?? 0;
}

/**
 * How many boxes and lines take up room in a parent. It tells of rows that fill spare room, as in a list with
 * `flex: 1`, and so move nothing. A box that is full counts as one, or filling it would never end.
 */
export function countBoxes(parent: ParentNode): number {
  if (!parent.firstElementChild) return countLines(parent);
  let count = 0;
  for (const child of parent.children) {
    if (/absolute|fixed/.test(styleOf(child).position)) continue;
    if (child.getBoundingClientRect().height) count++;
    if (child.scrollHeight <= child.clientHeight) count += countBoxes(child);
  }
  return count;
}
