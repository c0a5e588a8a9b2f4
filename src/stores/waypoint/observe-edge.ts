import { batch } from '@preact/signals-core';
import { toPixels } from '../../dom/geometry.js';
import { observeIntersection } from '../../pool/intersection.js';
import type { Stop } from '../../pool/subscribe.js';
import { windowOf } from '../../pool/window.js';

/** Stretches a view so far that only one of its edges can be crossed, however long the jump. */
const FAR = '4000000px';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** Observes an element against a view that has only the edge on one side, moved out by `margin`. */
export function observeEdge(
  element: Element,
  root: Element | Document,
  side: (typeof SIDES)[number],
  margin: string,
  listener: (shows: boolean) => void,
  threshold = 0,
): Stop {
  return observeIntersection(
    element,
    {
      // WebKit obeys `scrollMargin` only when no root is named, which means the topmost page.
      root: root === element.ownerDocument && isTopmost(element) ? null : root,
      rootMargin: SIDES.map((each) => (each === side ? margin : FAR)).join(' '),
      // Nor may a scroller on the other axis hide the element.
      scrollMargin: side === 'top' || side === 'bottom' ? `0px ${FAR}` : `${FAR} 0px`,
      threshold,
    },
    (entry) => entry && listener(entry.isIntersecting),
    batch,
  );
}

function isTopmost(element: Element): boolean {
  return windowOf(element).top === windowOf(element);
}

/** The margin that puts an edge at a waypoint's offset, and then some `pixels` further out. */
export function marginAt(
  offset: number | string | undefined,
  pixels: number,
  size: number,
): string {
  const inset = toPixels(offset, 100);
  // No margin mixes units. Twice the share is still enough after the view has shrunk.
  return `${offset}`.endsWith('%')
    ? `${(size && (pixels * 200) / size) - inset}%`
    : `${pixels - inset}px`;
}
