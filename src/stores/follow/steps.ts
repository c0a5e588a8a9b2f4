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

// The app's own extras share a rank, and their answers combine in the same way in any order.

/** The last rank that answers has the word. Each holder explains away some of a move, so the least stands. */
function hold(team: Member[], given: unknown[]): number | undefined {
  let least: number | undefined;
  let rank: number | undefined;
  for (const member of team) {
    const step = take(member, 'hold', given);
    if (typeof step !== 'number') continue;
    if (member.rank !== rank || Math.abs(step) < Math.abs(least as number)) least = step;
    rank = member.rank;
  }
  return least;
}

/** Each of the app's extras decides from `follows` as ours left it, and any change stands. */
function decide(team: Member[], given: unknown[], seam: FollowSeam): void {
  let offered = seam.follows;
  for (const member of team) {
    const decided = seam.follows;
    seam.follows = member.rank === APP ? offered : decided;
    take(member, 'decide', given);
    if (member.rank !== APP) offered = seam.follows;
    else if (decided !== offered) seam.follows = decided;
  }
}

/** Once the move is seen to, ours are not asked. */
function move(team: Member[]): boolean {
  let isDone = false;
  for (const member of team)
    if ((!isDone || member.rank === APP) && take(member, 'move', [])) isDone = true;
  return isDone;
}

/** Runs one step of every extra. */
function run(seam: FollowSeam, team: Member[], name: StepName, given: unknown[]): unknown {
  if (name === 'hold') return hold(team, given);
  if (name === 'decide') return decide(team, given, seam);
  if (name === 'move') return move(team);
  for (const member of team) take(member, name, given);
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
