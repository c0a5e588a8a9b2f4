// What the browser makes of a list's CSS grid. A sideways one has rows where this speaks of columns.
import { styleOf } from '../../../../dom/scrollers.js';
import type { Drawing, Edges, Scene } from '../../scene.js';
import type { Extent } from '../../survey.js';

/** The number of columns as laid out. A list that is no grid, as it may be on a phone, has one. */
export function countColumns(list: Element, horizontal?: boolean): number {
  const { display, gridTemplateColumns, gridTemplateRows } = styleOf(list);
  const tracks = horizontal ? gridTemplateRows : gridTemplateColumns;
  // A subgrid tells no sizes, but the names of each line around its columns.
  const count = tracks.startsWith('subgrid')
    ? tracks.split('[').length - 2
    : tracks.replace(/\[.*?]/g, '').split('px').length - 1;
  return display.endsWith('grid') ? Math.max(count, 1) : 1;
}

/** A line as drawn: the children from one place up to, and without, another. */
interface Line {
  from: number;
  to: number;
}

/** Just after a change these need not be the lines that the items belong in. */
export function drawnLines({ layout, children }: Drawing, columns: number): Line[] {
  const lines: Line[] = [];
  let room = 0;
  children.forEach((child, place) => {
    const span = layout.parts[place]?.skips || 'header' in child.dataset ? columns : 1;
    if (span > room) {
      lines.push({ from: place, to: place });
      room = columns;
    }
    room -= span;
    (lines.at(-1) as Line).to++;
  });
  return lines;
}

/** A card shows for as long as its line does, without the gap, and has an equal share of both. */
export function extentsInLines(scene: Scene, columns: number): Extent[] {
  const lines = drawnLines(scene, columns).map(({ from, to }) => scene.edges.slice(from, to));
  const startOf = (line: Edges[]): number => Math.min(...line.map(({ start }) => start));
  return lines.flatMap((line, place) => {
    const next = lines[place + 1];
    const end = Math.max(...line.map((card) => card.end));
    const size = ((next ? startOf(next) : end) - startOf(line)) / line.length;
    return line.map(({ start }) => ({ start, end, size }));
  });
}
