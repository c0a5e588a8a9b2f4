import type { Layout } from './model/layout.js';
import type { Scene } from './scene.js';
import type { Survey } from './survey.js';
import type { VirtualSeam } from './types.js';

/** Knows the rows that must be mounted wherever the view is. */
export interface Keeper {
  /** Keeps the row that another feature is going to, until it shows. Returns whether there is one. */
  seek(layout: Layout, key: string): boolean;
  /** Their indexes. `goals` are those of the list's own move. */
  keptIn(scene: Scene, survey: Survey, goals: number[]): Set<number>;
}

/** The row with the focus, and its neighbours, which are where Tab goes next. */
function focusedRows({ list, layout, children }: Scene): number[] {
  const focused = (list.getRootNode() as Document).activeElement;
  const part = layout.parts[children.findIndex((child) => child.contains(focused))];
  return part ? [part.index - 1, part.index, part.index + 1] : [];
}

export function createKeeper(seam: VirtualSeam): Keeper {
  let sought: string | undefined;

  const soughtRows = ({ layout }: Scene, { shown }: Survey): number[] => {
    const index = sought === undefined ? sought : seam.find(layout, sought);
    if (index === undefined || shown.includes(index)) sought = undefined;
    return index === undefined ? [] : [index];
  };

  return {
    seek(layout, key) {
      sought = seam.find(layout, key) === undefined ? undefined : key;
      return sought !== undefined;
    },
    keptIn(scene, survey, ownGoals) {
      const { items, rows } = scene.layout;
      const goals = [...ownGoals, ...soughtRows(scene, survey)];
      const byExtras = seam.steps.flatMap(
        (steps) => steps.keep?.(scene, survey.first.index, goals) ?? [],
      );
      const kept = new Set(
        [...goals, ...focusedRows(scene), ...byExtras].filter(
          (index) => index >= 0 && index < items.length,
        ),
      );
      for (const row of rows) row.isKept = kept.has(row.index);
      return kept;
    },
  };
}
