// Plays a story of changes on a grid, and tells its first fault.
import {
  change,
  gap,
  goTo,
  makeItems,
  rig,
  rowOf,
  scroller,
  scrollTo,
  topOf,
  visibleIds,
} from '../virtual-list/list.rig.js';
import { misplaced, notAt, setColumns, showCards } from './grid.rig.js';

/** Each step that changes the grid around the reader, who is at the item with the id `read`. */
const CHANGES = {
  columns: ({ count }) => setColumns(1 + (count % 7)),
  insert: ({ at, count }) =>
    change((items) => {
      rig.nextId += count;
      return items.toSpliced(at * items.length, 0, ...makeItems(count, rig.nextId - count));
    }),
  remove: ({ at, count }, read) =>
    change((items) => {
      const from = at * items.length;
      return items.filter(({ id }, index) => id === read || index < from || index >= from + count);
    }),
};

const MOVES = {
  scroll: ({ at }) => scrollTo(at * scroller().scrollHeight),
  nudge: ({ at }) => scrollTo(scroller().scrollTop + (at - 0.5) * 500),
  jump: ({ at }) => goTo(Math.floor(at * rig.items.value.length)),
};

export async function gridFaultIn({ count, headers, style }, steps) {
  if (rig.host) render(null, rig.host);
  rig.host?.remove();
  rig.nextId = 1e6;
  const isHeader = ({ id }) => headers && id % 23 === 0;
  const grouped = headers ? { more: [extras.stickyHeaders], isHeader } : {};
  await showCards(count, { style, ...grouped });

  let read;
  /** Once an end has kept a card from holding, either it or the top one may be the one read. */
  let isKnown = true;
  for (const [place, step] of steps.entries()) {
    const faults = [];
    if (step.type in MOVES) {
      await MOVES[step.type](step);
      read = undefined;
      isKnown = true;
    } else {
      // Under a stuck header, what is read cannot be told from outside.
      if (!headers && !visibleIds().includes(read)) [read] = visibleIds();
      const top = topOf(read);
      const element = rowOf(read);
      await CHANGES[step.type](step, read);
      isKnown &&= scroller().scrollTop > 0 && gap() > 150;
      if (element && isKnown) faults.push(...notAt({ [read]: top }));
      if (element && isKnown && rowOf(read) !== element) faults.push(`${read} lost its state`);
    }
    if (rig.items.value.length) faults.push(...misplaced(isHeader));
    if (faults.length) return `step ${place}: ${faults.join()}`;
  }
}
