import { documentOf, windowOf } from '../pool/window.js';
import { holds } from './moves/held.js';
import { parentOf, styleOf } from './scrollers.js';

export type Edges = Record<'top' | 'right' | 'bottom' | 'left', number>;

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** The element that holds the scroll offset of the page that an element is in. */
export function pageOf(element: Element): Element {
  const page = documentOf(element);
  return page.scrollingElement ?? page.documentElement;
}

/** Where a scroller's events arrive: the page's go to the window. */
export function eventsOf(scroller: Element): EventTarget {
  return scroller === scroller.ownerDocument.scrollingElement ? windowOf(scroller) : scroller;
}

/**
 * Screen pixels per layout pixel of a scroller, under transforms and zoom. Rectangles are in the
 * first, offsets and client sizes in the second. The page's own offsets are never scaled.
 */
export function scaleOf(
  scroller: Element,
  shown = scroller.getBoundingClientRect().height,
  laidOut = (scroller as HTMLElement).offsetHeight,
): number {
  if (scroller === pageOf(scroller)) return 1;
  // Layout sizes are rounded, so less than a pixel's difference is no scale.
  return (Math.abs(shown - laidOut) >= 1 && shown / laidOut) || 1;
}

/** `scaleOf` along either axis. */
export function scaleAlong(scroller: Element, horizontal?: boolean): number {
  return horizontal
    ? scaleOf(
        scroller,
        scroller.getBoundingClientRect().width,
        (scroller as HTMLElement).offsetWidth,
      )
    : scaleOf(scroller);
}

/** Where a scroller's view starts and ends along one axis, in screen pixels. */
export function edgesOf(scroller: Element, horizontal?: boolean): [start: number, end: number] {
  const scale = scaleAlong(scroller, horizontal);
  const start =
    scroller === pageOf(scroller)
      ? 0
      : scroller.getBoundingClientRect()[horizontal ? 'left' : 'top'] +
        scroller[horizontal ? 'clientLeft' : 'clientTop'] * scale;
  return [start, start + scroller[horizontal ? 'clientWidth' : 'clientHeight'] * scale];
}

/** The top of a scroller's visible part, in screen pixels. */
export function viewTopOf(scroller: Element): number {
  return scroller === pageOf(scroller)
    ? 0
    : scroller.getBoundingClientRect().top + scroller.clientTop * scaleOf(scroller);
}

/** The visible part of a scroller in screen pixels, without its borders and scrollbars. */
export function viewOf(scroller: Element): Edges {
  const [top, bottom] = edgesOf(scroller);
  const [left, right] = edgesOf(scroller, true);
  return { top, right, bottom, left };
}

/** The node whose children show in this one: itself, or for a slot its host. */
export function holderOf<Holder extends Node>(node: Holder): Holder | Element {
  return (node.nodeName === 'SLOT' && (node.getRootNode() as ShadowRoot).host) || node;
}

/** A node's box on screen. Text and `display: contents` are measured by what they show. */
export function rectOf(node: Node): DOMRect {
  const rect = (node as Element).getBoundingClientRect?.();
  if (rect?.height) return rect;
  const range = new Range();
  range.selectNodeContents(holderOf(node));
  return range.getBoundingClientRect();
}

/** Whether a box is a reversed column, or has another reversed flow. */
export function isReversed(box: Element, flow = 'column-reverse'): boolean {
  return /flex/.test(styleOf(box).display) && styleOf(box).flexDirection === flow;
}

/** `isReversed` for a parent of rows, which may have no box and leave them to the one around it. */
export function isColumnReverse(parent: Element): boolean {
  return styleOf(parent).display === 'contents'
    ? isColumnReverse(parentOf(parent) as Element)
    : isReversed(parent);
}

/** The values of `scrollTop` at the top and at the bottom. A reversed column counts up to 0. */
export function scrollRange(scroller: Element): [top: number, bottom: number] {
  const span = scroller.scrollHeight - scroller.clientHeight;
  return isReversed(scroller) ? [-span, 0] : [0, span];
}

/**
 * An offset nearer to an end than this is at it: sizes are rounded to whole pixels, and offsets to
 * the screen's.
 */
export function slackOf(scroller: Element): number {
  return 1 + 1 / ((windowOf(scroller).devicePixelRatio || 1) * (scroller.currentCSSZoom ?? 1));
}

/**
 * Sets an offset at once, which assigning it would not under `scroll-behavior: smooth`. In a gesture
 * that would undo the write, a hold moves the content there instead.
 */
export function jumpTo(scroller: Element, top?: number, left?: number): void {
  (holds.get(scroller) ?? scroller).scrollTo?.({ top, left, behavior: 'instant' });
}

/** Reads `20`, `"20px"` or `"20%"` of `whole`. Anything else, such as `auto`, is 0. */
export function toPixels(length: number | string | undefined, whole: number): number {
  const text = `${length}`;
  return (parseFloat(text) || 0) * (text.endsWith('%') ? whole / 100 : 1);
}

/** A computed length in pixels, such as `scroll-padding-top`. Percentages are of `whole`. */
export function styleLength(element: Element, property: string, whole: number): number {
  // A mix of the two computes to a sum, such as `calc(10% - 4px)`.
  const terms = styleOf(element).getPropertyValue(property).replaceAll(' ', '');
  return (terms.match(/-?[\d.]+(%|px)/g) ?? []).reduce(
    (sum, term) => sum + toPixels(term, whole),
    0,
  );
}
