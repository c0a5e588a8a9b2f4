import { styleOf } from '../../../../dom/scrollers.js';
import type { Drawing, Scene } from '../../scene.js';
import type { VirtualSeam } from '../../types.js';
import { drawnLines } from './tracks.js';

/**
 * Exempts a grid's spacers from its `grid-auto-rows`, by spelling out the size of each line. A fixed
 * size would cut them short, and `1fr` would make every line as tall as they are.
 */
export interface SpacerTracks {
  /** Returns whether that changed anything. */
  fit(drawing: Drawing, columns: number): boolean;
  /** Keeps the list long until the next fit. A spacer that is cut short meanwhile would clamp the offset. */
  brace(scene: Scene): void;
}

export function createSpacerTracks(seam: VirtualSeam): SpacerTracks {
  let isSpeltOut = false;
  const template = (): 'gridTemplateColumns' | 'gridTemplateRows' =>
    seam.horizontal ? 'gridTemplateColumns' : 'gridTemplateRows';

  return {
    fit(drawing, columns) {
      const { list, layout } = drawing;
      const size = styleOf(list)[seam.horizontal ? 'gridAutoColumns' : 'gridAutoRows'];
      const before = list.style[template()];
      if (size !== 'auto')
        list.style[template()] = drawnLines(drawing, columns)
          .map(({ from }) => (layout.parts[from]?.skips ? 'max-content' : size))
          .join(' ');
      else if (isSpeltOut) list.style[template()] = '';
      isSpeltOut = size !== 'auto';
      return list.style[template()] !== before;
    },
    brace({ list, length }) {
      if (isSpeltOut) list.style[template()] += ` ${length}px`;
    },
  };
}
