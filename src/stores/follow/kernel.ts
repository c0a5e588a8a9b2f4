import { signal } from '@preact/signals-core';
import { endMove } from '../../dom/moves/claim.js';
import { checkAmounts } from '../checks/amounts.js';
import { checkFollowExtras } from '../checks/follow.js';
import { checkElement, checkScroller } from '../checks/misuse.js';
import type { AddsOf, OptionsOf } from '../lifecycle/extra.js';
import { type Follower, startFollower } from './follower.js';
import { letGo, publish } from './seam.js';
import type { FollowExtra, FollowOptions, FollowSeam, FollowStore } from './types.js';

/** Keeps a scroller at its end as it grows, until the reader leaves. `ref` goes on the scroller. */
export function createFollow<Extras extends FollowExtra[] = []>(
  options?: FollowOptions & OptionsOf<Extras>,
  ...extras: Extras
): FollowStore & AddsOf<Extras>;
export function createFollow(options: FollowOptions = {}, ...extras: FollowExtra[]): FollowStore {
  let scroller: HTMLElement | null = null;
  let follower: Follower | undefined;
  let wasEnabled: boolean | undefined;
  /** Set by a `release` while there is no scroller, so that the next one opens where it is. */
  let opensReleased = false;

  const seam: FollowSeam = {
    following: signal(!options.disabled),
    extras: new Set(extras),
    follows: !options.disabled,
    toward: 1,
    offsetOf: (box) => box.scrollTop,
    sync: (changes) => follower?.sync(changes),
  };

  const store: FollowStore = {
    following: seam.following,
    release() {
      opensReleased = !scroller;
      letGo(seam);
      publish(seam);
    },
    scrollToEnd(how = {}) {
      if (scroller) endMove(scroller);
      opensReleased = false;
      seam.follows = !options.disabled;
      // With no scroller yet there is no way to glide: it opens at its end.
      seam.jump = scroller ? how : { behavior: 'instant' };
      seam.sync();
    },
    ref(element) {
      const isEnabled = !options.disabled;
      if (element === scroller && isEnabled === wasEnabled) return seam.run?.('update');
      follower?.stop();
      follower = undefined;
      scroller = element as HTMLElement;
      wasEnabled = isEnabled;
      checkElement(element);
      if (!scroller) return;
      checkScroller(scroller);
      checkAmounts(options);
      seam.follows = isEnabled && !opensReleased;
      opensReleased = false;
      seam.run?.('start', scroller);
      follower = startFollower(scroller, seam, options);
      seam.sync();
    },
  };

  checkFollowExtras(options, extras);
  // `list.map(createFollow)` passes an index and the list, which have no `extend`.
  for (const extra of seam.extras) Object.assign(store, extra.extend?.(seam, options as never));
  return store;
}
