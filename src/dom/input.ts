import { styleOf } from './scrollers.js';

/** Which way a key scrolls: -1 is up, 1 down, and 0 not at all. */
export function directionOf({ key, shiftKey, ctrlKey }: KeyboardEvent): number {
  const switchesTab = ctrlKey && key.startsWith('Page');
  if (switchesTab) return 0;
  if (key === ' ') return shiftKey ? -1 : 1;
  if (/^(ArrowUp|PageUp|Home)$/.test(key)) return -1;
  return /^(ArrowDown|PageDown|End)$/.test(key) ? 1 : 0;
}

/**
 * Whether a wheel or a key is about to scroll this scroller. `hasRoom` tells whether a box can still
 * move the way that the input goes.
 */
export function reaches(
  event: Event,
  scroller: Element,
  hasRoom: (box: Element) => unknown,
): boolean {
  const path = event.composedPath() as Element[];
  if (event.defaultPrevented || !path.includes(scroller)) return false;
  for (const box of path) {
    if (!box.tagName) continue;
    const { overflowY, overscrollBehaviorY } = styleOf(box);
    // A modal locks the page by the overflow of either the root or the body.
    const isLocked = /hidden|clip/.test(overflowY);
    if (box === scroller) return !isLocked && !!hasRoom(box);
    if (isLocked && box.tagName === 'BODY') return false;
    const scrolls = /auto|scroll/.test(overflowY) && box.scrollHeight > box.clientHeight;
    if (scrolls && (hasRoom(box) || /contain|none/.test(overscrollBehaviorY))) return false;
    if (event.type === 'keydown' && box.matches('input,select,audio,video,:read-write'))
      return false;
  }
  return false;
}

/** The widest that a scrollbar gets, in pixels. One that lies over the content has no size to ask for. */
const SCROLLBAR_WIDTH = 21;

export function isOnScrollbar(event: PointerEvent, scroller: HTMLElement): boolean {
  const { target, pointerType, button, offsetX } = event;
  if (target !== scroller || pointerType === 'touch' || button) return false;
  const fromEdge = styleOf(scroller).direction === 'rtl' ? offsetX : scroller.offsetWidth - offsetX;
  return fromEdge < SCROLLBAR_WIDTH || offsetX > scroller.clientWidth;
}
