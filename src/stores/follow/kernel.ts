import { signal } from '@preact/signals-core';
import { mayBeClamped } from '../../dom/clamps.js';
import { eventsOf, jumpTo } from '../../dom/geometry.js';
import { watchChildren } from '../../dom/watch-children.js';
import { type Change, observeChanges } from '../../pool/changes.js';
import { listen } from '../../pool/events.js';
import type { Stop } from '../../pool/subscribe.js';
import { checkFollowExtras, checkHeight } from '../checks/follow.js';
import { checkElement, checkScroller } from '../checks/misuse.js';
import type { AddsOf, OptionsOf } from '../lifecycle/extra.js';
import type { FollowExtra, FollowOptions, FollowSeam, FollowStore } from './types.js';

/** This near to the end is at it, as sizes are rounded to whole pixels and offsets to the screen's. */
export const SLACK = 2;

/** The distance left to the followed edge. */
export function gapOf(seam: FollowSeam, scroller: Element): number {
  return scroller.scrollHeight - scroller.clientHeight - seam.offsetOf(scroller);
}

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function createFollow<Extras extends FollowExtra[] = []>(
  options?: FollowOptions & OptionsOf<Extras>,
  ...extras: Extras
): FollowStore & AddsOf<Extras>;
export function createFollow(options: FollowOptions = {}, ...extras: FollowExtra[]): FollowStore {
  const following = signal(!options.disabled);
  let scroller: HTMLElement;
  let enabled: boolean;
  let stops: Stop[] = [];
  let lastGap: number;
  let lastOffset: number;
  /** Set while the reader presses the scrollbar, whose drag a write would undo. */
  let held: unknown;

  const publish = (): void => {
    seam.run?.('publish');
    following.value = seam.follows;
  };

  const sync = (changes: Change[] = []): void => {
    const records = changes.filter((change) => change.type) as MutationRecord[];
    seam.run?.('prepare', records);
    if (scroller.clientHeight) {
      checkHeight(scroller);
      const step =
        (seam.run?.('hold', records) as number | undefined) ??
        (mayBeClamped(records, gapOf(seam, scroller)) ? 0 : seam.offsetOf(scroller) - lastOffset);
      const gap = gapOf(seam, scroller);
      const growth = Math.round(gap - lastGap + step);
      // A row that slides in pulls the offset in a little, which shows first when the page changes.
      if (gap > SLACK && (step < (records[0] ? -8 : 0) || (held && growth))) seam.follows = false;
      if (seam.jump || (gap < lastGap && gap <= SLACK + (step > 0 ? (options.tolerance ?? 40) : 0)))
        seam.follows = !options.disabled;
      seam.run?.('decide', growth, step);
      if ((seam.jump || (seam.follows && growth)) && !seam.run?.('move'))
        jumpTo(scroller, scroller.scrollHeight * seam.toward);
      seam.jump = false;
      lastGap = gapOf(seam, scroller);
      // The browser's anchoring would pass for the reader. While they are away it serves them.
      scroller.style.overflowAnchor = seam.follows ? 'none' : '';
    }
    lastOffset = seam.offsetOf(scroller);
    seam.run?.('settle', records);
    // App code that changed a size in a resize delivery would raise a "ResizeObserver loop" error.
    if (changes[0] === records[0]) publish();
    else requestAnimationFrame(publish);
  };

  const onEvent = (event: WheelEvent & KeyboardEvent & PointerEvent): void => {
    if (event.pointerType)
      held = event.buttons && event.target === scroller && event.offsetX > scroller.clientWidth;
    // Offsets alone would not tell: Firefox drops the reader's scrolling while a script writes them.
    if (
      (-event.deltaY * seam.toward > Math.abs(event.deltaX) || event.key === 'PageUp') &&
      // With Control the wheel zooms, and with Shift it scrolls sideways.
      !(event.ctrlKey || event.shiftKey || event.defaultPrevented) &&
      // The innermost box with room to move takes the input.
      (event.composedPath() as Element[]).find(seam.offsetOf) === scroller
    )
      seam.follows = false;
    sync();
  };

  const store: FollowStore = {
    following,
    release() {
      seam.jump = seam.follows = false;
      publish();
    },
    scrollToEnd(how = {}) {
      seam.follows = !options.disabled;
      seam.jump = how;
      if (scroller) sync();
    },
    ref(element) {
      if (element === scroller && enabled === !options.disabled) return seam.run?.('update');
      for (const stop of stops) stop();
      stops = [];
      scroller = element as HTMLElement;
      enabled = !options.disabled;
      checkElement(element);
      if (!scroller) return;
      checkScroller(scroller);
      seam.follows = !options.disabled;
      lastOffset = lastGap = 0;
      seam.run?.('start', scroller);
      stops = [
        watchChildren(scroller),
        observeChanges('ResizeObserver', scroller, sync),
        // A change anywhere can move the offset and leave no other trace.
        observeChanges('MutationObserver', scroller.ownerDocument, sync),
        ...['scroll', 'resize', 'wheel', 'keydown', 'pointerdown', 'pointerup'].map((type) =>
          // A scroll is captured, to be known before the app's handlers change the page in answer.
          listen(eventsOf(scroller), type, onEvent, type === 'scroll'),
        ),
        () => {
          seam.run?.('stop');
          scroller.style.overflowAnchor = '';
        },
      ];
      sync();
    },
  };

  const seam: FollowSeam = {
    following,
    extras: new Set(extras),
    follows: !options.disabled,
    toward: 1,
    offsetOf: (box) => box.scrollTop,
    sync,
  };
  checkFollowExtras(options, extras);
  for (const extra of seam.extras) Object.assign(store, extra.extend?.(seam, options as never));
  return store;
}
