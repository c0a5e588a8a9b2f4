import type { VirtualRow } from './types.js';

/** The most rows that stay mounted for a selection. */
const MOST_SELECTED = 200;

/** The indexes of the rows that hold the focus or the selection, which must stay mounted. */
export function rowsInUse(list: Element, rows: VirtualRow<unknown>[]): number[] {
  const selection = list.ownerDocument.getSelection();
  const used: number[] = [];
  let first: number | undefined;
  rows.forEach(({ index, skips = 1 }, place) => {
    // Its neighbours are where Tab goes next.
    if (list.children[place]?.contains((list.getRootNode() as Document).activeElement))
      used.push(index - 1, index, index + 1);
    // A selection that spans a spacer takes in the rows that it stands for.
    if (
      selection?.type === 'Range' &&
      selection.containsNode(list.children[place] as Element, true)
    ) {
      first ??= index;
      while (skips-- && index < first + MOST_SELECTED) used.push(index++);
    }
  });
  return used;
}
