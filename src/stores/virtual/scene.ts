import { edgesOf, scaleAlong, styleLength } from '../../dom/geometry.js';
import type { Change } from '../../pool/changes.js';
import { flowOf, offsetOf, spanOf } from './axis.js';
import { type Corrected, correctedIn } from './corrections.js';
import type { Layout } from './model/layout.js';
import type { VirtualSeam } from './types.js';

export interface Edges {
  start: number;
  end: number;
}

/** A drawn list. */
export interface Drawing {
  list: HTMLElement;
  /** One for each of the layout's parts. */
  children: HTMLElement[];
  layout: Layout;
}

/** A drawn list in its scroller. */
export interface Stage extends Drawing {
  scroller: Element;
}

/** A list in its scroller at one moment. Lengths are in layout pixels, and run the way the list does. */
export interface Frame {
  scroller: Element;
  /** The scroll padding at the start of the view. */
  inset: number;
  /** Without the inset. Like every place, it counts from the start of the list. */
  view: Edges;
  shownAt: (element: Element) => Edges;
}

/** A stage, measured. */
export interface Scene extends Stage, Frame {
  /** Negative in a reversed column, which has its end at 0. */
  offset: number;
  corrected: Corrected;
  /** How far the offset can go from 0. */
  span: number;
  isAtEnd: boolean;
  /** Where each child lies. */
  edges: Edges[];
  /** Where the list ends, or its rows if they run out of it. */
  length: number;
}

export function frameOf(list: Element, scroller: Element, seam: VirtualSeam): Frame {
  const { horizontal } = seam;
  const flow = flowOf(scroller, seam);
  const sides = horizontal ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  const [near, far] = flow > 0 ? sides : [sides[1], sides[0]];
  const scale = scaleAlong(scroller, horizontal) * flow;
  const origin = list.getBoundingClientRect()[near];
  const shownAt = (element: Element): Edges => {
    const rect = element.getBoundingClientRect();
    return { start: (rect[near] - origin) / scale, end: (rect[far] - origin) / scale };
  };

  const port = edgesOf(scroller, horizontal).map((edge) => (edge - origin) / scale);
  const start = Math.min(...port);
  const end = Math.max(...port);
  const inset = styleLength(scroller, `scroll-padding-${near}`, end - start);
  return { scroller, inset, view: { start: start + inset, end }, shownAt };
}

/** `known` is where the children lay before a scroll. It stands, unless the last one ends elsewhere now. */
export function measure(stage: Stage, seam: VirtualSeam, known?: Edges[]): Scene {
  const { list, scroller, children } = stage;
  const frame = frameOf(list, scroller, seam);
  const { view, shownAt } = frame;
  const edgesOfChild = (child: Element): Edges => seam.inFlow?.(child, shownAt) ?? shownAt(child);
  const last = known?.at(-1);
  const stands = last && Math.abs(edgesOfChild(children.at(-1) as Element).end - last.end) < 0.1;
  const edges = (stands && known) || children.map(edgesOfChild);
  const offset = offsetOf(scroller, seam);
  const span = spanOf(scroller, seam);
  return {
    ...stage,
    ...frame,
    offset,
    corrected: correctedIn(scroller, seam),
    span,
    // At 0, only a reversed column can have the list's start far behind it.
    isAtEnd: offset ? span - offset < 2 : view.start > view.end - view.start,
    edges,
    length: Math.max(shownAt(list).end, edges.at(-1)?.end ?? 0),
  };
}

/** Which child draws the item with this index, or -1. */
export function placeOf({ layout }: Stage, index: number): number {
  return layout.parts.findIndex((part) => part.index === index && !part.skips);
}

/** Whether a scene has the size that a resize reports, as after a change that was heard as a mutation. */
export function hasSize(
  scene: Scene,
  { target, borderBoxSize }: Change,
  seam: VirtualSeam,
): boolean {
  const { list, length, edges, children } = scene;
  const known =
    target === list ? { start: 0, end: length } : edges[children.indexOf(target as HTMLElement)];
  const size = borderBoxSize?.[0]?.[seam.horizontal ? 'inlineSize' : 'blockSize'];
  return !!known && size !== undefined && Math.abs(known.end - known.start - size) < 0.1;
}
