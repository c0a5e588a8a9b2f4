import { enterFrom, exitTo } from './makers.js';

/** Rolls in from the left. */
export const rollIn: Keyframe[] = /*#__PURE__*/ enterFrom({
  translate: '-110% 0',
  rotate: '-140deg',
});

/** Rolls out to the right. */
export const rollOut: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '110% 0', rotate: '140deg' });
