// A virtual grid of cards beside a twin that mounts them all with the same CSS.
import { isBlank, list, mountedRows, rig, rowOf, show, topOf } from '../virtual-list/list.rig.js';

export const CARDS =
  'display:grid;grid-template-columns:repeat(auto-fill,minmax(90px,1fr));gap:10px;';

export const cards = ({ style = '', more = [], ...props } = {}) =>
  list({ extras: [extras.grid, ...more], estimate: 100, style: CARDS + style, ...props });

/** The scroller has room for four columns whatever its scrollbar takes, or for another number. */
export const widthFor = (columns) => `${columns * 100 + 20}px`;

export const showCards = (items, props, style = '') =>
  show(items, () =>
    h(
      'div',
      { id: 'box', tabIndex: 0, style: `height:300px;width:420px;overflow:auto;${style}` },
      cards(props),
    ),
  );

export const setColumns = (columns) =>
  painted(() => {
    $('#box').style.width = widthFor(columns);
  });

/** The ids of the mounted cards that are not in the twin's column, and whether the view is blank. */
export function misplaced(isHeader = () => false) {
  const grid = $('[data-virtual]');
  const twin = grid.cloneNode();
  twin.style.position = 'fixed';
  twin.style.width = getComputedStyle(grid).width;
  const last = Math.max(...mountedRows().map((row) => row.getAttribute('aria-posinset')));
  const cells = rig.items.value.slice(0, last).map((item) => {
    const cell = twin.appendChild(document.createElement('div'));
    if (isHeader(item)) cell.style.gridColumn = '1/-1';
    return { id: item.id, cell };
  });
  grid.after(twin);
  const sides = (cell) => {
    const { left, right } = cell.getBoundingClientRect();
    const origin = cell.parentNode.getBoundingClientRect().left;
    return [left - origin, right - origin];
  };
  const rows = new Map(mountedRows().map((row) => [Number(row.dataset.row), row]));
  const wrong = cells
    .filter(({ id }) => rows.has(id))
    .filter(({ id, cell }) =>
      sides(cell).some((side, at) => Math.abs(side - sides(rows.get(id))[at]) > 1),
    )
    .map(({ id }) => id);
  twin.remove();
  return isBlank() ? [...wrong, 'blank'] : wrong;
}

/** A complaint for each card, by id, that starts more than a pixel from where it should. */
export const notAt = (expected) =>
  Object.entries(expected).flatMap(([id, top]) =>
    Math.abs(topOf(id) - top) <= 1 ? [] : `${id} is at ${topOf(id)}, not ${top}`,
  );

/** Marks a card's element, to tell later whether it is still the same one. */
export function mark(id) {
  rowOf(id).isMarked = true;
}
