import { checkPlace } from '../checks/follow.js';
import type { Target } from './goal.js';
import type { Place } from './place.js';
import { rowTarget } from './row-target.js';
import type { Saver } from './saving.js';

export type OpenAt = string | number | Place | null;

/** The row that an `openAt` names. A malformed place names none. */
export function targetOf(openAt: OpenAt = null): Target | undefined {
  checkPlace(openAt);
  if (typeof openAt !== 'object') return rowTarget(openAt);
  if (openAt?.row != null && Number.isFinite(openAt.offset))
    return { row: openAt.row, offset: openAt.offset };
}

/**
 * Makes a function that tells whether an `openAt` differs from the last. The places that were handed
 * out come back as `openAt`, which is no reason to move.
 */
export function watchOpenAt(saver: Saver): (openAt?: OpenAt) => boolean {
  let last: string | undefined;
  return (openAt = null) => {
    const json = JSON.stringify(openAt);
    const isNew = json !== last && !saver.gave(json);
    last = json;
    return isNew;
  };
}
