import type { Spot } from './reach.js';
import { indexAfter, keepsOrder, type Shifts } from './relocate.js';

/** The index of the mark that stands for the list's end. */
export const END = Infinity;

/** A row that may be held still. */
export interface Mark extends Spot {
  shows?: boolean;
}

/**
 * The marks that are left among new items. One whose row was sorted elsewhere is not, as holding it
 * would drag the view along.
 */
export function followMarks(marks: Mark[], shifts: Shifts): Mark[] {
  const moves = marks.flatMap((mark) => {
    const to = mark.index === END ? END : indexAfter(shifts, mark.index);
    return to === undefined ? [] : { mark, from: mark.index, to };
  });
  type Move = (typeof moves)[number];
  const isInOrder = (among: Move[]): boolean =>
    keepsOrder(
      shifts,
      among.map(({ from }) => from),
    );
  const keptItsPlace = ({ from, to }: Move): boolean => {
    const hasNeighbour = [from - 1, from + 1].some((next) => shifts.get(next) === to - from);
    const passed = moves.filter((other) => (other.from - from) * (other.to - to) < 0);
    return hasNeighbour && passed.length * 2 < moves.length;
  };

  const shown = moves.filter(({ mark }) => mark.shows);
  const indexes = shown.map(({ to }) => to);
  // As after a drag and drop: the same rows fill the view, so it has no reason to move.
  const tradedPlaces =
    !isInOrder(shown) && Math.max(...indexes) - Math.min(...indexes) < shown.length;
  if (tradedPlaces) return [];
  return (isInOrder(moves) ? moves : moves.filter(keptItsPlace)).map(({ mark, to }) => ({
    ...mark,
    index: to,
  }));
}
