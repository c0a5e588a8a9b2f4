import { through } from './makers.js';

/** Hops twice, the second time lower. */
export const bounce: Keyframe[] = [
  { offset: 0.3, translate: '0 -34px', easing: 'ease-in' },
  { offset: 0.62, translate: '0 0', easing: 'ease-out' },
  { offset: 0.84, translate: '0 -12px', easing: 'ease-in' },
];

/** Blinks twice. */
export const flash: Keyframe[] = [
  { offset: 0.22, opacity: 0 },
  { offset: 0.56, opacity: 1 },
  { offset: 0.84, opacity: 0 },
];

/** Makes a full turn around its vertical axis. */
export const flip: Keyframe[] = [
  { offset: 0.5, scale: '1.18', transform: 'perspective(640px) rotateY(180deg)' },
  // The same pose under another angle, so the way back to rest completes the turn.
  { offset: 0.5, scale: '1.18', transform: 'perspective(640px) rotateY(-180deg)' },
];

/** Turns from side to side, as if to say no. */
export const headShake: Keyframe[] = [
  { offset: 0.16, translate: '-8px 0', rotate: 'y -22deg' },
  { offset: 0.44, translate: '7px 0', rotate: 'y 18deg' },
  { offset: 0.7, translate: '-4px 0', rotate: 'y -12deg' },
  { offset: 0.9, translate: '2px 0', rotate: 'y 6deg' },
];

/** Comes loose, dangles from its top left corner and falls: an exit. */
export const hinge: Keyframe[] = [
  { offset: 0.03, transformOrigin: 'left top' },
  { offset: 0.3, rotate: '74deg', easing: 'ease-in-out' },
  { offset: 0.54, rotate: '46deg', easing: 'ease-in-out' },
  { offset: 0.74, opacity: 1, translate: '0 0', rotate: '64deg', easing: 'ease-in' },
  { offset: 1, opacity: 0, translate: '0 70vh', rotate: '56deg', transformOrigin: 'left top' },
];

/** Quivers like jelly. */
export const jello: Keyframe[] = /*#__PURE__*/ through('transform', [
  'skew(-14deg, -9deg)',
  'skew(10deg, 6deg)',
  'skew(-6deg, -4deg)',
  'skew(3deg, 2deg)',
  'skew(-1deg, -1deg)',
]);

/** Swells a little and returns. */
export const pulse: Keyframe[] = [{ offset: 0.5, scale: '1.08' }];

/** Stretches wide and snaps back. */
export const rubberBand: Keyframe[] = /*#__PURE__*/ through('scale', [
  '1.3 0.78',
  '0.82 1.18',
  '1.12 0.92',
  '0.97 1.03',
]);

/** Shakes from side to side. */
export const shake: Keyframe[] = /*#__PURE__*/ through('translate', [
  '-9px 0',
  '12px 0',
  '-12px 0',
  '11px 0',
  '-8px 0',
  '4px 0',
]);

/** Swings from its top edge. */
export const swing: Keyframe[] = /*#__PURE__*/ through(
  'rotate',
  ['17deg', '-13deg', '8deg', '-3deg'],
  { transformOrigin: 'top', easing: 'ease-in-out' },
);

/** Crouches, then swells and wiggles. */
export const tada: Keyframe[] = [
  { offset: 0.16, scale: '0.88', rotate: '-4deg' },
  { offset: 0.38, scale: '1.14', rotate: '5deg' },
  { offset: 0.56, rotate: '-5deg' },
  { offset: 0.72, rotate: '4deg' },
  { offset: 0.86, scale: '1.14', rotate: '-2deg' },
];

/** Sways widely from side to side. */
export const wobble: Keyframe[] = [
  { offset: 0.18, translate: '-22% 0', rotate: '-6deg' },
  { offset: 0.44, translate: '17% 0', rotate: '4deg' },
  { offset: 0.68, translate: '-9% 0', rotate: '-2.5deg' },
  { offset: 0.88, translate: '4% 0', rotate: '1deg' },
];
