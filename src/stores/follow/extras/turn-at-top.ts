import { rectOf } from '../../../dom/geometry.js';
import { claim, isClaimed } from '../../../dom/moves/claim.js';
import { correct } from '../../../dom/moves/correct.js';
import { distanceTo } from '../../../dom/moves/landing.js';
import { SLACK, whoMoved } from '../../../dom/moves/who-moved.js';
import { slideOf } from '../../../dom/slides.js';
import type { Stop } from '../../../pool/subscribe.js';
import { amountOr } from '../../lifecycle/amount.js';
import type { Extra } from '../../lifecycle/extra.js';
import { findChatRow, topIn } from '../../place/named-rows.js';
import { gapOf, letGo } from '../seam.js';
import { addStepsAt, TURN } from '../steps.js';
import { createSpace } from '../turn-space.js';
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
  /** Takes away the space under the question, and makes it a row like any other. */
  endTurn: () => void;
}

/** A turn that was asked for, and whose question may not be rendered yet. */
interface Request {
  key: string | number;
  /** Cleared by a newer move, which then decides where the view goes. */
  isNewest: boolean;
  release?: Stop;
}

interface Turn {
  key: string | number;
  question: HTMLElement;
  /** Set once the answer has used up the space. */
  isOutgrown: boolean;
  /** Cleared when someone asks for the end, which then wins over holding the question. */
  holds: boolean;
}

/**
 * Brings a question to the top while its answer streams. It adds just so much space that the end of
 * the scroller is there, so until the space is used up this is plain following.
 */
export const turnAtTop: Extra<FollowSeam, TurnAtTopOptions, TurnAtTopAdds> = {
  options: ['peek', 'afterTurn'],
  extend(seam, options: TurnAtTopOptions & FollowOptions) {
    let current: HTMLElement | undefined;
    let request: Request | undefined;
    let turn: Turn | undefined;

    seam.extras.add(keepPlace);
    addStepsAt(seam, TURN, (scroller) => {
      const space = createSpace(scroller);
      /** The move to the end that starts a turn, told from others by its identity. */
      const opening = {};
      let lastOffset = 0;
      /** Set from `prepare` to `decide` of the pass in which the space runs out. */
      let ranOut = false;
      /** The question, from when following stops for it until the next move. */
      let pinned: HTMLElement | undefined;

      /** How far the view is from where it should be. Of a tall question only the end shows. */
      const distanceOf = (question: HTMLElement): number => {
        const peek = amountOr(options.peek, 0);
        const view = scroller.clientHeight;
        const top = topIn(scroller, question);
        if (top === undefined) return -peek;
        const slide = slideOf(question);
        const isTall = peek + question.offsetHeight > view * 0.75;
        if (isTall) return top - slide - Math.min(view / 3 - question.offsetHeight, peek);
        return distanceTo(scroller, question, 0, false, rectOf(question)) - slide - peek;
      };

      /** Makes the space just so large that at the end of the scroller the question is at the top. */
      const fit = (question: HTMLElement, contentChanged: boolean): void => {
        const lack = (): number => distanceOf(question) - gapOf(seam, scroller);
        const moved = scroller.scrollTop - lastOffset;
        const wasPulledIn = whoMoved({ moved, gap: gapOf(seam, scroller) }) === 'browser';
        if (!space.size && lack() <= -1) return;
        // It starts large, as neither short content nor rows that overflow their wrapper tell how
        // much is needed.
        if (!space.size || seam.jump) space.set(space.size + scroller.scrollHeight, question);
        else if (contentChanged) space.set(space.size, question);
        const missing = lack();
        if (Math.abs(missing) >= 1) {
          space.set(space.size + missing, question);
          // The rows themselves reach further than the space does.
          if (lack() < -SLACK) space.set(0);
        }
        // What shrank has pulled the offset in, before the space could make up for it.
        if (space.size && wasPulledIn) correct(scroller, lastOffset);
      };

      /** Returns whether a turn has started. */
      const startIfRendered = (): boolean => {
        const question = request && findChatRow(scroller, request.key).row;
        if (!request || !question) return false;
        turn = { key: request.key, question, isOutgrown: false, holds: true };
        request.release?.();
        if (request.isNewest) {
          seam.follows = !options.disabled;
          seam.jump = opening;
        }
        request = undefined;
        return true;
      };

      /** Finds the question again. Ends the turn if it is gone, but not while a list mounts it. */
      const questionOf = (running: Turn): HTMLElement | undefined => {
        // An outgrown turn only keeps its element, in case the answer shrinks or the view grows.
        const { row, isComing } = running.isOutgrown
          ? { row: running.question.isConnected ? running.question : undefined, isComing: false }
          : findChatRow(scroller, running.key);
        if (row) running.question = row;
        else if (!isComing) {
          turn = undefined;
          space.set(0);
        }
        return row;
      };

      current = scroller;
      return {
        prepare(records) {
          if (!scroller.clientHeight) return;
          const starts = startIfRendered();
          if (!turn) space.set(0);
          const question = turn && questionOf(turn);
          if (!turn || !question) return;
          const hadSpace = starts || space.size > 0;
          fit(question, !!records[0]);
          ranOut = hadSpace && !space.size;
          turn.isOutgrown ||= !space.size;
        },
        decide(_, step) {
          if (turn && seam.jump && seam.jump !== opening) turn.holds = false;
          if (!turn || step || seam.follows || seam.jump || isClaimed(scroller)) pinned = undefined;
          if (
            ranOut &&
            turn?.holds &&
            (seam.follows || seam.jump) &&
            options.afterTurn !== 'follow'
          ) {
            letGo(seam);
            pinned = turn.question;
          }
          ranOut = false;
          // The row at the top of the view is the answer before, if that peeks in, and it may grow.
          const distance = pinned?.isConnected && pinned.offsetHeight ? distanceOf(pinned) : 0;
          if (Math.abs(distance) >= 0.5) correct(scroller, scroller.scrollTop + distance);
        },
        settle() {
          lastOffset = scroller.scrollTop;
        },
        stop() {
          current = undefined;
          space.set(0);
        },
      };
    });

    return {
      startTurn(key) {
        const asked: Request = { key, isNewest: true };
        request = asked;
        if (!current) return;
        asked.release = claim(current, () => {
          asked.isNewest = false;
        });
        seam.sync();
      },
      endTurn() {
        request?.release?.();
        request = turn = undefined;
        if (current) seam.sync();
      },
    };
  },
};
