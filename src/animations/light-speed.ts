/** Races in from the right, leaning, and brakes. */
export const lightSpeedIn: Keyframe[] = [
  { offset: 0, opacity: 0, translate: '120% 0', transform: 'skewX(-34deg)' },
  { offset: 0.68, translate: '-4% 0', transform: 'skewX(16deg)', easing: 'ease-in-out' },
  { offset: 0.9, translate: '1% 0', transform: 'skewX(-4deg)' },
];

/** Races out to the right, leaning. */
export const lightSpeedOut: Keyframe[] = [
  { offset: 1, opacity: 0, translate: '120% 0', transform: 'skewX(34deg)' },
];
