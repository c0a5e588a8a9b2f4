import { enterFrom, exitTo } from './makers.js';

/** Fades in. */
export const fadeIn: Keyframe[] = [{ offset: 0, opacity: 0 }];

/** Fades in from below. */
export const fadeInUp: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '0 60%' });

/** Fades in from above. */
export const fadeInDown: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '0 -60%' });

/** Fades in from the left. */
export const fadeInLeft: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '-60% 0' });

/** Fades in from the right. */
export const fadeInRight: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '60% 0' });

/** Fades in from below, starting a whole viewport away. */
export const fadeInUpBig: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '0 100vh' });

/** Fades in from above, starting a whole viewport away. */
export const fadeInDownBig: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '0 -100vh' });

/** Fades in from the left, starting a whole viewport away. */
export const fadeInLeftBig: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '-100vw 0' });

/** Fades in from the right, starting a whole viewport away. */
export const fadeInRightBig: Keyframe[] = /*#__PURE__*/ enterFrom({ translate: '100vw 0' });

/** Fades out. */
export const fadeOut: Keyframe[] = [{ offset: 1, opacity: 0 }];

/** Fades out upwards. */
export const fadeOutUp: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '0 -60%' });

/** Fades out downwards. */
export const fadeOutDown: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '0 60%' });

/** Fades out to the left. */
export const fadeOutLeft: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '-60% 0' });

/** Fades out to the right. */
export const fadeOutRight: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '60% 0' });

/** Fades out upwards, ending a whole viewport away. */
export const fadeOutUpBig: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '0 -100vh' });

/** Fades out downwards, ending a whole viewport away. */
export const fadeOutDownBig: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '0 100vh' });

/** Fades out to the left, ending a whole viewport away. */
export const fadeOutLeftBig: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '-100vw 0' });

/** Fades out to the right, ending a whole viewport away. */
export const fadeOutRightBig: Keyframe[] = /*#__PURE__*/ exitTo({ translate: '100vw 0' });
