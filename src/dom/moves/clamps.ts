import { evidenceIn, type Regrowth, sharesSpace } from './regrowth.js';
import { type Pull, whoMoved } from './who-moved.js';

/** The most room that margins, padding and a `min-height` are taken to need, in pixels. */
const SPACING = 64;

/** The space between an element and the one beside it. */
function spacingOf(box: HTMLElement): number {
  const upper = (box.previousElementSibling ?? box) as HTMLElement;
  const lower = upper.nextElementSibling as HTMLElement | null;
  if (!lower || !box.offsetHeight) return SPACING;
  return Math.max(lower.offsetTop - upper.offsetTop - upper.offsetHeight, 0);
}

/** How much shorter the content was, or how much taller the view, while these boxes were small. */
function pullOf({ boxes, sizeRules }: Regrowth): Pull {
  const wasHidden = /display: ?none/.test(sizeRules ?? '');
  const kept = wasHidden ? 0 : +(sizeRules?.match(/height: ?([\d.]+)px/)?.[1] ?? 0);
  const text = new Range();
  let least = sizeRules === undefined ? 0 : -kept - SPACING;
  let most = -kept;
  for (const box of boxes as HTMLElement[]) {
    text.selectNodeContents(box);
    const height = box.offsetHeight || text.getBoundingClientRect().height;
    // Its `rows` decide how small a text area gets.
    if (box.tagName !== 'TEXTAREA') least += height;
    most += height && !kept ? height + spacingOf(box) : height;
  }
  return { least, most };
}

/** A scroller at one moment. A reversed column counts its offset from its bottom, where it starts. */
export interface Extent {
  offset: number;
  content: number;
  view: number;
}

export function extentOf({ scrollTop, scrollHeight, clientHeight }: Element): Extent {
  return { offset: Math.abs(scrollTop), content: scrollHeight, view: clientHeight };
}

/**
 * Whether the browser has pulled a scroller's offset in, or reset it, since `last`. It gathers the
 * evidence for `whoMoved`. `eased` is how far the content may have shrunk by an animation.
 */
export function wasClamped(
  scroller: Element,
  last: Extent,
  records: MutationRecord[],
  eased = 0,
): boolean {
  const { offset, content, view } = extentOf(scroller);
  if (offset >= last.offset) return false;
  const { regrowths, arrivals } = evidenceIn(records);
  const span = content - view;
  const growth = content - last.content;
  // The view grew, and after a layout the content did.
  const pulls = view > last.view ? [{ least: growth, most: growth }] : [];
  for (const regrowth of regrowths) {
    // A tall box would explain any scroll to the start.
    const isTooVague = regrowth.isUnsure && (regrowth.boxes[0] as HTMLElement).offsetHeight > view;
    if (!isTooVague && sharesSpace(regrowth, scroller)) pulls.push(pullOf(regrowth));
  }
  if (arrivals.some((box) => box.contains(scroller))) pulls.push({ least: span, most: span });
  const moved = offset - last.offset;
  return whoMoved({ moved, gap: span - offset, span, pulls, resized: -eased }) === 'browser';
}
