import { untracked } from '@preact/signals-core';
import { guard } from '../../pool/guard.js';
import type { FollowSeam, FollowSteps, StepName } from './types.js';

/** The order in which extras take each step, whatever their order in the list. */
export const EDGE = 0;
export const CONTENT = 1;
export const FLING = 2;
export const OPENING = 3;
export const READER = 4;
export const LIMIT = 5;
export const PLACE = 6;
export const TURN = 7;
const APP = 8;
/** For those that act on what all the others have decided. */
export const OUTCOME = 9;

interface Member {
  rank: number;
  start: (scroller: HTMLElement) => FollowSteps;
  steps?: FollowSteps;
}

const teams: WeakMap<FollowSeam, Member[]> = /*#__PURE__*/ new WeakMap();

/** A step subscribes to no signal, and one that throws stops no other. */
function take(member: Member, name: StepName, given: unknown[]): unknown {
  if (name === 'start') member.steps = member.start(given[0] as HTMLElement);
  const { steps } = member;
  if (name === 'stop') member.steps = undefined;
  const step = steps?.[name as keyof FollowSteps] as ((...given: unknown[]) => unknown) | undefined;
  return step && guard(() => untracked(() => step.apply(steps, given)));
}

/** Runs one step of every extra. The app's own share a rank, so their answers combine in any order. */
function run(seam: FollowSeam, team: Member[], name: StepName, given: unknown[]): unknown {
  let answer: unknown;
  /** `follows` as our extras left it. Each of the app's decides from that, and any change stands. */
  let offered = seam.follows;
  let isOwnAnswer = false;
  for (const member of team) {
    const isOwn = member.rank === APP;
    const sharesDecision = isOwn && name === 'decide';
    const decided = seam.follows;
    if (name === 'move' && answer && !isOwn) break;
    if (sharesDecision) seam.follows = offered;
    const next = take(member, name, given);
    if (!sharesDecision) offered = seam.follows;
    else if (decided !== offered) seam.follows = decided;

    if (name === 'move') answer ||= next;
    else if (name === 'hold' && typeof next === 'number') {
      // Each holder explains away some of a move, so the least is what is left for the reader.
      if (!isOwnAnswer || Math.abs(next) < Math.abs(answer as number)) answer = next;
      isOwnAnswer = isOwn;
    }
  }
  return answer;
}

/** `addSteps` for the extras of this package, each of which has its rank. */
export function addStepsAt(seam: FollowSeam, rank: number, start: Member['start']): void {
  const team = [...(teams.get(seam) ?? []), { rank, start }].sort((a, b) => a.rank - b.rank);
  teams.set(seam, team);
  seam.run = ((name, ...given) => run(seam, team, name, given)) as FollowSeam['run'];
}

/**
 * Lets a follow extra take part in each pass. `start` runs for each scroller, and again when
 * `disabled` changes.
 */
export function addSteps(seam: FollowSeam, start: (scroller: HTMLElement) => FollowSteps): void {
  addStepsAt(seam, APP, start);
}
