import { lastInFlow, slideOf } from '../../../dom/flow.js';
import { jumpTo } from '../../../dom/geometry.js';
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

/**
 * Brings a question to the top while its answer streams. It adds just so much space that the end of
 * the scroller is there, so until the space is used up this is plain following.
 */
export const turnAtTop: Extra<FollowSeam, TurnAtTopOptions, TurnAtTopAdds> = {
  options: ['peek', 'afterTurn'],
  extend(seam, options: TurnAtTopOptions & FollowOptions) {
    /** The key of the turn that is asked for. */
    let next: string | undefined;
    /** The key of the turn that is running, until its answer outgrows the view. */
    let key: string | undefined;
    let question: HTMLElement | boolean | undefined;
    /** Cleared when someone asks for the end, which then wins over holding the question. */
    let holds: boolean;
    let running: boolean;

    seam.extras.add(keepPlace);
    addSteps(seam, (scroller) => {
      let space = 0;
      let margin: Animation | undefined;
      let holder: Element | undefined;
      let lastOffset = 0;
      /** The move to the end that starts a turn, told from others by its identity. */
      const opening = {};
      /** Set from `prepare` to `decide` of the pass in which the space runs out. */
      let outgrown: unknown;

      // An animated margin adds no node and no attribute that a framework could stumble over.
      const setSpace = (size: number): void => {
        // Found first, as a layout with no space would pull the offset in.
        const last = size > 0 ? lastInFlow(scroller, question as Element) : undefined;
        // WebKit loses an animation that replaces an equal one.
        if (last === holder && size === space) return;
        holder = last;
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
        const top = topIn(scroller, row) - slideOf(row) || 0;
        return top - (isTall ? Math.min(view / 3 - row.offsetHeight, peek) : peek);
      };

      /** Makes the space just so large that at the end of the scroller the question is at the top. */
      const fit = (row: HTMLElement, changed: unknown): void => {
        const lack = (): number => distance(row) - gapOf(seam, scroller);
        const pulledIn = gapOf(seam, scroller) < 2 && scroller.scrollTop < lastOffset;
        if (!space && lack() <= -1) return;
        // It starts large, as neither short content nor rows that overflow their wrapper tell how
        // much is needed.
        if (!space || seam.jump) setSpace(space + scroller.scrollHeight);
        else if (changed) setSpace(space);
        if (Math.abs(lack()) >= 1) setSpace(space + lack());
        // The rows themselves reach further than the space does.
        if (lack() < -2) setSpace(0);
        // What shrank has pulled the offset in, before the space could make up for it.
        if (space && pulledIn) jumpTo(scroller, lastOffset);
      };

      running = true;
      return {
        prepare(records) {
          if (!scroller.clientHeight) return;
          const starts = next !== undefined && (findRow(scroller, next) as HTMLElement).tagName;
          if (starts) {
            key = next;
            next = undefined;
            holds = true;
            seam.follows = !options.disabled;
            seam.jump = opening;
          }
          // An outgrown turn only keeps its element, in case the answer shrinks or the view grows.
          question =
            key === undefined
              ? (question as Node | undefined)?.isConnected && question
              : findRow(scroller, key);
          if (!question) {
            key = undefined;
            if (space) setSpace(0);
          } else if (question !== true) {
            const hadSpace = space || starts;
            fit(question, records[0]);
            outgrown = hadSpace && !space;
            if (!space) key = undefined;
          }
        },
        decide() {
          if (seam.jump && seam.jump !== opening) holds = false;
          if (outgrown && holds && (seam.follows || seam.jump) && options.afterTurn !== 'follow') {
            letGo(seam);
            jumpTo(scroller, scroller.scrollTop + distance(question as HTMLElement));
          }
          outgrown = false;
        },
        settle() {
          lastOffset = scroller.scrollTop;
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
