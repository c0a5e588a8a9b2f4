import { intercept } from '../../../../pool/events.js';
import { stopAll } from '../../../../pool/stop-all.js';
import { windowOf } from '../../../../pool/window.js';
import { checkFullText } from '../../../checks/virtual.js';
import { placeOf, type Stage } from '../../scene.js';
import type { VirtualExtra } from '../../types.js';
import { createBlocks, MOST_ROWS, type TextOf } from './blocks.js';
import { copyRows, selectionEnds } from './copy.js';
import { resumeSearch } from './match.js';
import { createPacer } from './pacer.js';

export interface FullTextOptions {
  /** The text that a row shows. */
  // biome-ignore lint/suspicious/noExplicitAny: a list puts in the type of its items.
  getText: (item: any, index: number) => string;
}

/** Lets the browser's find, text links and copy reach the rows of a virtual list that are not mounted. */
export const fullText: VirtualExtra<FullTextOptions> = {
  options: ['getText'],
  extend(seam, options) {
    /** As of the last pass. */
    let stage: Stage | undefined;
    const textOf: TextOf = (item, index) => `${options.getText(item, index) ?? ''}`;

    const blocks = createBlocks(textOf, async (slot, search) => {
      if (!stage) return;
      const index = slot + stage.layout.sizes.origin;
      const hasArrived = await seam.scrollToIndex(index, { view: 0.5 });
      const row = hasArrived && stage?.children[placeOf(stage, index)];
      if (row) resumeSearch(row, search);
      // The next step of the search must meet the text in order.
      pacer.hurry();
    });
    const pacer = createPacer(() => blocks.sweep(stage));

    seam.copiesAll = true;
    seam.steps.push({
      start: (list) =>
        stopAll(
          intercept(windowOf(list), 'copy', (event: ClipboardEvent) => {
            if (stage) copyRows(event, stage, textOf);
          }),
          () => {
            stage = undefined;
            pacer.request();
          },
        ),
      change: blocks.noteChange,
      keep: selectionEnds,
      settle(scene) {
        checkFullText(scene, options, MOST_ROWS);
        stage = scene;
        if ('onbeforematch' in scene.list) pacer.request();
      },
    });
  },
};
