import { styleOf } from '../../dom/scrollers.js';

/** What a page of rows can change about its sentinel. */
export interface Measures {
  /** Where it is on screen. */
  rect: DOMRect;
  /** Grows with the list, in either direction and on either side of the sentinel. */
  extent: number;
}

export function measure(sentinel: HTMLElement): Measures {
  // Offsets, as neither an animation nor anything that floats over the page changes them.
  const pushed = sentinel.offsetTop + sentinel.offsetLeft;
  // Rows after the sentinel push nothing, and show only here. A shadow root has no height.
  const height = (sentinel.parentNode as Element).scrollHeight ?? 0;
  return { rect: sentinel.getBoundingClientRect(), extent: pushed + height / 2 };
}

/**
 * Whether the sentinel kept its place on screen although the list grew. Scroll anchoring on a
 * footer does that, and so does the lack of it at the top.
 */
export function wasCarried(before: Measures, now: Measures): boolean {
  const distance = Math.hypot(now.rect.x - before.rect.x, now.rect.y - before.rect.y);
  return distance < (now.extent - before.extent) / 2;
}

function countLines(parent: ParentNode): number {
  const range = new Range();
  range.selectNodeContents(parent);
  // jsdom has no layout, and no such method.
  return range.getClientRects?.().length ?? 0;
}

/**
 * How many boxes and lines take up room in a parent. It tells of rows that fill spare room, as in a
 * list with `flex: 1`, and so move nothing. A full box counts as one, or filling it would never end.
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
