import { windowOf } from '../pool/window.js';
import { parentOf } from './scrollers.js';

export type Edges = Record<'top' | 'right' | 'bottom' | 'left', number>;

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

/** The element that holds the scroll offset of the page that an element is in. */
export function pageOf({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement;
}

/** Where a scroller's events arrive: the page's go to the window. */
export function eventsOf(scroller: Element): EventTarget {
  return scroller === pageOf(scroller) ? windowOf(scroller) : scroller;
}

/** The visible part of a scroller on screen, without its borders and scrollbars. */
export function viewOf(scroller: Element): Edges {
  const box = scroller !== pageOf(scroller) && scroller.getBoundingClientRect();
  const top = box ? box.top + scroller.clientTop : 0;
  const left = box ? box.left + scroller.clientLeft : 0;
  return { top, left, bottom: top + scroller.clientHeight, right: left + scroller.clientWidth };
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

/** Whether an element's children are stacked from the bottom up. */
export function isColumnReverse(element: Element): boolean {
  const { display, flexDirection } = getComputedStyle(element);
  if (display === 'contents') return isColumnReverse(parentOf(element) as Element);
  return flexDirection === 'column-reverse' && display.includes('flex');
}

/** The values of `scrollTop` at the top and at the bottom. A reversed column counts up to 0. */
export function scrollRange(scroller: Element): [top: number, bottom: number] {
  const span = scroller.scrollHeight - scroller.clientHeight;
  return isColumnReverse(scroller) ? [-span, 0] : [0, span];
}

/**
 * An offset nearer to an end than this is at it: sizes are rounded to whole pixels, and offsets to
 * the screen's.
 */
export function slackOf(scroller: Element): number {
  return 1 + 1 / ((windowOf(scroller).devicePixelRatio || 1) * (scroller.currentCSSZoom ?? 1));
}

/** Sets an offset at once, which assigning it would not under `scroll-behavior: smooth`. */
export function jumpTo(scroller: Element, top?: number, left?: number): void {
  scroller.scrollTo?.({ top, left, behavior: 'instant' });
}

/** Reads `20`, `"20px"` or `"20%"` of `whole`. Anything else, such as `auto`, is 0. */
export function toPixels(length: number | string | undefined, whole: number): number {
  const text = `${length}`;
  return (Number.parseFloat(text) || 0) * (text.endsWith('%') ? whole / 100 : 1);
}

/** A computed length in pixels, such as `scroll-padding-top`. Percentages are of `whole`. */
export function styleLength(element: Element, property: string, whole: number): number {
  return toPixels(getComputedStyle(element).getPropertyValue(property), whole);
}
