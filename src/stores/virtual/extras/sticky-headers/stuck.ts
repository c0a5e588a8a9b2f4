// Where headers lie and show. A stuck one is not where it lies in the flow.
import { pageOf } from '../../../../dom/geometry.js';
import type { Placement } from '../../../../dom/moves/lists.js';
import { styleOf } from '../../../../dom/scrollers.js';
import { flowOf } from '../../axis.js';
import type { Edges, Frame, Scene } from '../../scene.js';
import type { VirtualSeam } from '../../types.js';

/** How far back each header is pushed by the next, in pixels. */
const pushes: WeakMap<Element, number> = /*#__PURE__*/ new WeakMap();

function isHeaderRow(element: Element): boolean {
  return element.hasAttribute('data-header');
}

function pixels(element: Element, property: string): number {
  return parseFloat(styleOf(element).getPropertyValue(property)) || 0;
}

/** Where the line of a child ends. In a grid, a card beside it may be longer. */
function endOfLine(last: Element, shownAt: Frame['shownAt'], seam: VirtualSeam): number {
  let { start, end } = inFlow(last, shownAt, seam);
  let card = seam.lines && last.previousElementSibling;
  for (
    ;
    card && !isHeaderRow(card) && shownAt(card).end > start;
    card = card.previousElementSibling
  )
    end = Math.max(end, shownAt(card).end);
  return end;
}

/** A header lies just after the line before it. */
export function inFlow(child: Element, shownAt: Frame['shownAt'], seam: VirtualSeam): Edges {
  const shown = shownAt(child);
  if (!isHeaderRow(child)) return shown;
  const list = child.parentElement as Element;
  const before = child.previousElementSibling;
  const start = before
    ? endOfLine(before, shownAt, seam) + pixels(list, seam.horizontal ? 'column-gap' : 'row-gap')
    : pixels(list, seam.horizontal ? 'padding-inline-start' : 'padding-top');
  return { start, end: start + shown.end - shown.start };
}

/** How far into the view, beyond its scroll padding, a header sticks. */
function stickingPoint(header: Element, { scroller, inset }: Frame, seam: VirtualSeam): number {
  const side = seam.horizontal ? 'inline-start' : 'block-start';
  const padding = scroller === pageOf(scroller) ? 0 : pixels(scroller, `padding-${side}`);
  return padding + pixels(header, `inset-${side}`) - inset;
}

/** A row lands clear of its group's header, and a header by its place in the flow. */
export function placementIn(frame: Frame, row: Element, seam: VirtualSeam): Placement {
  const { shownAt } = frame;
  let header: Element | null = row;
  while (header && !isHeaderRow(header)) header = header.previousElementSibling;
  if (!header) return { before: 0, after: 0 };

  const { start, end } = shownAt(header);
  const cover = stickingPoint(header, frame, seam) + (header === row ? 0 : end - start);
  const carried = header === row ? start - inFlow(header, shownAt, seam).start : 0;
  const leading = Math.max(cover, 0) + carried;
  return flowOf(frame.scroller, seam) > 0
    ? { before: leading, after: -carried }
    : { before: -carried, after: leading };
}

/** Has each header push the one before it out of the view. Siblings that stick would only overlap. */
export function pushHeaders(scene: Scene, seam: VirtualSeam): void {
  const { children, edges, view, inset, shownAt, scroller } = scene;
  let nextStart = Infinity;
  for (let place = children.length - 1; place >= 0; place--) {
    const child = children[place] as HTMLElement;
    const pushed = pushes.get(child) ?? 0;
    let push = 0;
    if (isHeaderRow(child)) {
      const end = shownAt(child).end + pushed;
      // Once it is out of sight, pushing on would only write a style in every frame.
      push = Math.max(Math.round(end - Math.max(nextStart, view.start - inset)), 0);
      nextStart = (edges[place] as Edges).start;
    }
    if (push === pushed) continue;
    pushes.set(child, push);
    const along = `${-push * flowOf(scroller, seam)}px`;
    child.style.translate = push ? `${seam.horizontal ? '' : '0 '}${along}` : '';
  }
}
