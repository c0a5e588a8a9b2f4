// A slide does not fade, but it must be hidden while it waits to enter and after it has left.

function slideFrom(translate: string): Keyframe[] {
  return [
    { offset: 0, opacity: 0, translate },
    { offset: 0.01, opacity: 1 },
  ];
}

function slideTo(translate: string): Keyframe[] {
  return [
    { offset: 0.99, opacity: 1 },
    { offset: 1, opacity: 0, translate },
  ];
}

/** Slides in from below, by its own size. */
export const slideInUp: Keyframe[] = /*#__PURE__*/ slideFrom('0 100%');

/** Slides in from above, by its own size. */
export const slideInDown: Keyframe[] = /*#__PURE__*/ slideFrom('0 -100%');

/** Slides in from the left, by its own size. */
export const slideInLeft: Keyframe[] = /*#__PURE__*/ slideFrom('-100% 0');

/** Slides in from the right, by its own size. */
export const slideInRight: Keyframe[] = /*#__PURE__*/ slideFrom('100% 0');

/** Slides out upwards, by its own size. */
export const slideOutUp: Keyframe[] = /*#__PURE__*/ slideTo('0 -100%');

/** Slides out downwards, by its own size. */
export const slideOutDown: Keyframe[] = /*#__PURE__*/ slideTo('0 100%');

/** Slides out to the left, by its own size. */
export const slideOutLeft: Keyframe[] = /*#__PURE__*/ slideTo('-100% 0');

/** Slides out to the right, by its own size. */
export const slideOutRight: Keyframe[] = /*#__PURE__*/ slideTo('100% 0');
