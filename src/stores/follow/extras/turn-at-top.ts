import { jumpTo } from '../../../dom/geometry.js';
import { styleOf } from '../../../dom/scrollers.js';
import type { Extra } from '../../lifecycle/extra.js';
import { gapOf } from '../kernel.js';
import { findRow, topIn } from '../named-rows.js';
import { addSteps, letGo } from '../steps.js';
import type { FollowOptions, FollowSeam } from '../types.js';
import { keepPlace } from './keep-place.js';

export interface TurnAtTopOptions {
  /** How much of the turn before shows above the question, in pixels. Default `0`. */
  peek?: number;
  /** What happens when the answer outgrows the view. Default `'hold'`. */
  afterTurn?: 'hold' | 'follow';
}

export interface TurnAtTopAdds {
  /** Brings the row with this `data-row` to the top, now or as soon as it is rendered. */
  startTurn: (key: string | number) => void;
}

/** The last child that takes room in the flow, looking into those that have no box. */
function lastInFlow(parent: Element): Element | undefined {
  for (let child = parent.lastElementChild; child; child = child.previousElementSibling) {
    const { display, position } = styleOf(child);
    const found = display === 'contents' ? lastInFlow(child) : child.clientHeight && child;
    if (found && /static|relative/.test(position)) return found;
  }
}

/**
 * Brings a question to the top while its answer streams. It adds just so much space that the end of
 * the scroller is there, so until the space is used up this is plain following.
 */
export const turnAtTop: Extra<FollowSeam, TurnAtTopOptions, TurnAtTopAdds> = {
  options: ['peek', 'afterTurn'],
  extend(seam, options: TurnAtTopOptions & FollowOptions) {
    /** The key of the turn that is asked for, and of the one that is running. */
    let next: string | undefined;
    let key: string | undefined;
    let running: boolean;

    seam.extras.add(keepPlace);
    addSteps(seam, (scroller) => {
      let space = 0;
      let margin: Animation | undefined;
      let question: HTMLElement | boolean;

      // An animated margin adds no node and no attribute that a framework could stumble over.
      const setSpace = (size: number): void => {
        // Found first, as a layout with no space would pull the offset in.
        const last = size > 0 ? lastInFlow(scroller) : undefined;
        margin?.cancel();
        space = last ? size : 0;
        margin = last?.animate(
          { marginBottom: `${space}px` },
          { fill: 'forwards', composite: 'add' },
        );
      };

      /** How far the view is from where it should be. Of a tall question only the end shows. */
      const distance = (row: HTMLElement): number => {
        const { peek = 0 } = options;
        const view = scroller.clientHeight;
        const isTall = peek + row.offsetHeight > view * 0.75;
        return topIn(scroller, row) - (isTall ? Math.min(view / 3 - row.offsetHeight, peek) : peek);
      };

      running = true;
      return {
        prepare(records) {
          if (!scroller.clientHeight) return;
          if (next !== undefined && (findRow(scroller, next) as HTMLElement).tagName) {
            key = next;
            next = undefined;
            seam.follows = !options.disabled;
            seam.jump = {};
          }
          question = key !== undefined && findRow(scroller, key);
          if (!question) {
            key = undefined;
            if (space) setSpace(0);
          } else if (question !== true) {
            const wasPinned = seam.follows && gapOf(seam, scroller) < 2;
            // It starts large, as content shorter than the view does not tell how much it lacks.
            if (!space || seam.jump) setSpace(space + scroller.clientHeight);
            else if (records[0]) setSpace(space);
            const lack = distance(question) - gapOf(seam, scroller);
            if (Math.abs(lack) >= 1) setSpace(space + lack);
            // What shrank has pulled the offset in, before the space could make up for it.
            if (wasPinned && space && gapOf(seam, scroller) >= 2)
              seam.jump = { behavior: 'instant' };
          }
        },
        decide() {
          if (!question || question === true || space) return;
          key = undefined;
          const left = distance(question);
          if ((seam.follows || seam.jump) && options.afterTurn !== 'follow') {
            letGo(seam);
            jumpTo(scroller, scroller.scrollTop + left);
          }
        },
        stop() {
          running = false;
          setSpace(0);
        },
      };
    });

    return {
      startTurn(row) {
        next = `${row}`;
        if (running) seam.sync();
      },
    };
  },
};
