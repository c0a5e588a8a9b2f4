import { enterFrom, exitTo } from './makers.js';

// The pivot is let go close to rest, where moving it barely shows. Held all the way, it would
// make an element with a transform of its own jump.

function pivotFrom(transformOrigin: string, rotate: string): Keyframe[] {
  return [
    { offset: 0, opacity: 0, rotate, transformOrigin },
    { offset: 0.92, transformOrigin },
  ];
}

function pivotTo(transformOrigin: string, rotate: string): Keyframe[] {
  return [
    { offset: 0.08, transformOrigin },
    { offset: 1, opacity: 0, rotate, transformOrigin },
  ];
}

/** Spins in clockwise. */
export const rotateIn: Keyframe[] = /*#__PURE__*/ enterFrom({ rotate: '-170deg' });

/** Swings down into place around its bottom left corner. */
export const rotateInDownLeft: Keyframe[] = /*#__PURE__*/ pivotFrom('left bottom', '-55deg');

/** Swings down into place around its bottom right corner. */
export const rotateInDownRight: Keyframe[] = /*#__PURE__*/ pivotFrom('right bottom', '55deg');

/** Swings up into place around its bottom left corner. */
export const rotateInUpLeft: Keyframe[] = /*#__PURE__*/ pivotFrom('left bottom', '55deg');

/** Swings up into place around its bottom right corner. */
export const rotateInUpRight: Keyframe[] = /*#__PURE__*/ pivotFrom('right bottom', '-55deg');

/** Spins out clockwise. */
export const rotateOut: Keyframe[] = /*#__PURE__*/ exitTo({ rotate: '170deg' });

/** Swings down and away around its bottom left corner. */
export const rotateOutDownLeft: Keyframe[] = /*#__PURE__*/ pivotTo('left bottom', '55deg');

/** Swings down and away around its bottom right corner. */
export const rotateOutDownRight: Keyframe[] = /*#__PURE__*/ pivotTo('right bottom', '-55deg');

/** Swings up and away around its bottom left corner. */
export const rotateOutUpLeft: Keyframe[] = /*#__PURE__*/ pivotTo('left bottom', '-55deg');

/** Swings up and away around its bottom right corner. */
export const rotateOutUpRight: Keyframe[] = /*#__PURE__*/ pivotTo('right bottom', '55deg');
