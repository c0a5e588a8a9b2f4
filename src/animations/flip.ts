// The `rotate` property is applied outside `transform`, out of reach of `perspective()`.
function turn(axis: 'X' | 'Y', degrees: number): string {
  return `perspective(640px) rotate${axis}(${degrees}deg)`;
}

function flipFrom(axis: 'X' | 'Y'): Keyframe[] {
  return [
    { offset: 0, opacity: 0, transform: turn(axis, 86) },
    { offset: 0.58, transform: turn(axis, -24), easing: 'ease-in-out' },
    { offset: 0.86, transform: turn(axis, 8) },
  ];
}

function flipTo(axis: 'X' | 'Y'): Keyframe[] {
  return [
    { offset: 0.36, transform: turn(axis, -24), easing: 'ease-in' },
    { offset: 1, opacity: 0, transform: turn(axis, 86) },
  ];
}

/** Flips in around its horizontal axis. */
export const flipInX: Keyframe[] = /*#__PURE__*/ flipFrom('X');

/** Flips in around its vertical axis. */
export const flipInY: Keyframe[] = /*#__PURE__*/ flipFrom('Y');

/** Flips out around its horizontal axis. */
export const flipOutX: Keyframe[] = /*#__PURE__*/ flipTo('X');

/** Flips out around its vertical axis. */
export const flipOutY: Keyframe[] = /*#__PURE__*/ flipTo('Y');
