import { untracked } from '@preact/signals-core';
import { guard } from '../../pool/guard.js';
import type { FollowSeam, FollowSteps } from './types.js';

type Steps = Record<string, ((...given: unknown[]) => unknown) | undefined>;

/**
 * Lets a follow extra take part in each pass. `start` runs for each scroller, and again when
 * `disabled` changes. A step subscribes to no signal, and one that throws stops no other.
 */
export function addSteps(seam: FollowSeam, start: (scroller: HTMLElement) => FollowSteps): void {
  const run = seam.run;
  let steps: unknown;
  seam.run = (step, ...given) => {
    const others = run?.(step, ...given);
    if (step === 'start') steps = start(given[0] as HTMLElement);
    const own = guard(() => untracked(() => (steps as Steps | undefined)?.[step]?.(...given)));
    if (step === 'stop') steps = undefined;
    return own ?? others;
  };
}

/** Ends following, and any move to the end that is due. */
export function letGo(seam: FollowSeam): void {
  seam.jump = seam.follows = false;
}
