import { batch, signal } from '@preact/signals-core';
import { jumpTo, slackOf } from '../../dom/geometry.js';
import { guard } from '../../pool/guard.js';
import { observeMutations } from '../../pool/mutation.js';
import { outsideResize } from '../../pool/resize.js';
import { stopAll } from '../../pool/stop-all.js';
import type { Stop } from '../../pool/subscribe.js';
import { keepPosition } from '../anchor/keep-position.js';
import { checkEdge } from '../checks/misuse.js';
import { createRef } from '../lifecycle/create-ref.js';
import { isScrollbarHeld, selectedText, watchIntent } from './intent.js';
import { createMotion } from './motion.js';
import { isAtEdge, isPast, newRows, trimRows } from './rows.js';
import type { FollowBehavior, FollowOptions, FollowStore } from './types.js';

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function createFollow(options: FollowOptions = {}): FollowStore {
  const following = signal(!options.disabled);
  const unread = signal(0);
  const unreadRows = new Set<Node>();
  /** The truth behind `following`, which is published only where app code may run. */
  let follows = !options.disabled;
  let live: { jump(behavior?: FollowBehavior): void; cancel(): void } | undefined;

  const publish = (): void => {
    const changed = follows !== following.peek();
    batch(() => {
      following.value = follows;
      unread.value = unreadRows.size;
    });
    if (changed) options.onChange?.(follows);
  };
  const announce = (): void => {
    if (follows === following.peek() && unreadRows.size === unread.peek()) return;
    outsideResize(() => live && guard(publish));
  };
  const letGo = (): void => {
    follows = false;
    live?.cancel();
  };
  const release = (): void => {
    letGo();
    announce();
  };

  const start = (scroller: HTMLElement): Stop => {
    checkEdge(options.edge);
    const toward = options.edge === 'top' ? -1 : 1;
    let opened = false;
    let overflowed = false;
    let lastGap = 0;
    /** How much the content has grown since following began. */
    let grown = 0;
    /** A selection made before the reader came back is no reason to leave again. */
    let oldSelection = '';
    let pendingJump: [FollowBehavior?] | undefined;

    const resume = (): void => {
      follows = !options.disabled;
      grown = 0;
      oldSelection = selectedText(scroller);
      unreadRows.clear();
    };

    const followGrowth = (gap: number): void => {
      const selection = selectedText(scroller);
      if ((selection && selection !== oldSelection) || isScrollbarHeld(scroller)) return letGo();
      const { clientHeight: viewHeight, scrollHeight, scrollTop } = scroller;
      const max = Math.max(grown, 0);
      const min = Math.max(max - gap, 0);
      const allowed = guard(() =>
        options.limit?.({ max, min, viewHeight, scrollHeight, scrollTop }),
      );
      if (gap < 1 || !((allowed ?? max) < max)) return motion.go();
      letGo();
      jumpTo(scroller, scrollTop + (gap - max + Math.max(allowed as number, min)) * toward);
    };

    const countUnread = (rows: Node[], isNews: (row: Node) => boolean): void => {
      if (follows || options.disabled) return;
      for (const row of unreadRows) if (!row.isConnected) unreadRows.delete(row);
      for (const row of rows) if (isNews(row)) unreadRows.add(row);
    };

    const countWhileHidden = (records: MutationRecord[], reading?: Node): void => {
      if (follows || !reading) return;
      const rows = newRows(scroller, records, options.rows, unreadRows);
      countUnread(rows, (row) => isPast(reading, row, toward));
      announce();
    };

    const steer = (moved: number, records: MutationRecord[]): void => {
      const tolerance = options.tolerance ?? 40;
      const overflows = scroller.scrollHeight > scroller.clientHeight;
      const gap = motion.gap();
      const step = moved * toward;
      // Where the reader's own scrolling left them, before whatever else changed.
      const readerGap = lastGap - step;
      const growth = gap - readerGap;
      const rows =
        follows && overflowed ? [] : newRows(scroller, records, options.rows, unreadRows);

      if (pendingJump) {
        resume();
        motion.go(...pendingJump);
      } else if (!opened || (!overflowed && overflows && rows.length > 2)) {
        // History that arrives late opens the chat just as history that was there does.
        if (!follows) letGo();
        else if (options.initial === false && gap > tolerance) letGo();
        else {
          resume();
          motion.go(options.initialBehavior ?? 'instant');
        }
      } else {
        const slack = slackOf(scroller);
        const closest = Math.min(gap, readerGap);
        const cameBack = step > 0 && (closest < slack || closest <= tolerance);
        const endCameBack = !overflows || (gap < slack && readerGap >= slack);
        if (step < 0 && readerGap > 1 && gap > 1) letGo();
        else if (!follows && (cameBack || endCameBack)) resume();

        if (follows && Math.abs(growth) >= 0.5) {
          grown += growth;
          followGrowth(gap);
        }
        if (records[0]) countUnread(rows, (row) => isAtEdge(scroller, row, toward));
      }
      pendingJump = undefined;
      opened = true;
      overflowed = overflows;
      lastGap = motion.gap();
    };

    const jump = (behavior?: FollowBehavior): void => {
      // Kept for later when the scroller is hidden.
      pendingJump = [behavior];
      resume();
      sync();
      announce();
    };
    const trim = (): void => {
      if (options.max) trimRows(scroller, options.max, options.rows, toward > 0);
    };

    const motion = createMotion(scroller, toward, options, () => sync());
    // Before the position is kept, so that it is measured without the rows that go.
    const stopTrimming = observeMutations(scroller, trim);
    const [sync, stopKeeping] = keepPosition(scroller, steer, announce, countWhileHidden);
    live = { jump, cancel: motion.cancel };
    trim();
    sync();
    announce();
    return stopAll(
      stopTrimming,
      stopKeeping,
      watchIntent(scroller, toward, release, () => options.disabled || jump('instant')),
      motion.cancel,
      () => {
        live = undefined;
        follows = true;
        unreadRows.clear();
      },
    );
  };

  const ref = createRef(
    (scroller) => {
      follows &&= !options.disabled;
      return start(scroller);
    },
    () => [options.edge === 'top', !options.disabled],
  );
  return {
    ref,
    following,
    unread,
    release,
    scrollToEnd: (how) => live?.jump(how?.behavior),
  };
}
