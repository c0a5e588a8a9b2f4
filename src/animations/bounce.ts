import { along } from './makers.js';

function bounceFrom(x: number, y: number): Keyframe[] {
  return [
    { offset: 0, opacity: 0, translate: along(x, y, 480) },
    { offset: 0.52, translate: along(x, y, -32), easing: 'ease-in-out' },
    { offset: 0.78, translate: along(x, y, 14), easing: 'ease-in-out' },
    { offset: 0.93, translate: along(x, y, -4) },
  ];
}

function bounceTo(x: number, y: number): Keyframe[] {
  return [
    { offset: 0.14, translate: along(x, y, 8), easing: 'ease-in-out' },
    { offset: 0.48, translate: along(x, y, -28), easing: 'ease-in' },
    { offset: 1, opacity: 0, translate: along(x, y, 480) },
  ];
}

/** Pops in, overshoots its size and settles. */
export const bounceIn: Keyframe[] = [
  { offset: 0, opacity: 0, scale: '0.4' },
  { offset: 0.48, scale: '1.16', easing: 'ease-in-out' },
  { offset: 0.76, scale: '0.93', easing: 'ease-in-out' },
  { offset: 0.92, scale: '1.02' },
];

/** Flies in from below, overshoots and settles. */
export const bounceInUp: Keyframe[] = /*#__PURE__*/ bounceFrom(0, 1);

/** Flies in from above, overshoots and settles. */
export const bounceInDown: Keyframe[] = /*#__PURE__*/ bounceFrom(0, -1);

/** Flies in from the left, overshoots and settles. */
export const bounceInLeft: Keyframe[] = /*#__PURE__*/ bounceFrom(-1, 0);

/** Flies in from the right, overshoots and settles. */
export const bounceInRight: Keyframe[] = /*#__PURE__*/ bounceFrom(1, 0);

/** Swells, then shrinks away. */
export const bounceOut: Keyframe[] = [
  { offset: 0.14, scale: '0.94', easing: 'ease-in-out' },
  { offset: 0.48, scale: '1.16', easing: 'ease-in' },
  { offset: 1, opacity: 0, scale: '0.4' },
];

/** Winds up, then flies out upwards. */
export const bounceOutUp: Keyframe[] = /*#__PURE__*/ bounceTo(0, -1);

/** Winds up, then flies out downwards. */
export const bounceOutDown: Keyframe[] = /*#__PURE__*/ bounceTo(0, 1);

/** Winds up, then flies out to the left. */
export const bounceOutLeft: Keyframe[] = /*#__PURE__*/ bounceTo(-1, 0);

/** Winds up, then flies out to the right. */
export const bounceOutRight: Keyframe[] = /*#__PURE__*/ bounceTo(1, 0);
