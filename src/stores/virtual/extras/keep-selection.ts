import { listen } from '../../../pool/events.js';
import { documentOf } from '../../../pool/window.js';
import { checkSelection } from '../../checks/virtual.js';
import { countUp } from '../model/layout.js';
import type { VirtualExtra } from '../types.js';

const MOST_SELECTED = 2000;

/** Keeps the rows of a virtual list that are selected mounted, and the one that was last clicked. */
export const keepSelection: VirtualExtra = {
  extend(seam) {
    seam.steps.push({
      start: (list) =>
        listen(documentOf(list), 'selectionchange', () => {
          const selection = list.ownerDocument.getSelection();
          if (selection?.type === 'Range' && selection.containsNode(list, true)) seam.schedule();
        }),

      keep({ list, layout, children }) {
        const selection = list.ownerDocument.getSelection();
        if (!selection?.rangeCount) return [];
        // Shift and a click select from the caret, which would be lost with its row.
        const isSelected = (child: Element): boolean =>
          child.contains(selection.anchorNode) ||
          (selection.type === 'Range' && selection.containsNode(child, true));
        const selected = layout.parts.filter((_, place) => isSelected(children[place] as Element));
        const [first] = selected;
        const last = selected.at(-1);
        // Firefox selects what it finds, which can be a spacer's hidden text.
        if (!first || !last || (first === last && first.skips)) return [];
        // A selection that spans a spacer takes in the rows that it stands for.
        const end = last.index + (last.skips ?? 1);
        checkSelection(list, end - first.index, MOST_SELECTED, seam);
        return [...countUp(first.index, Math.min(end, first.index + MOST_SELECTED)), end - 1];
      },
    });
  },
};
