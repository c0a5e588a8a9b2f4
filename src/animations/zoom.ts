import { along, enterFrom, exitTo } from './makers.js';

function zoomFrom(x: number, y: number): Keyframe[] {
  return [
    { offset: 0, opacity: 0, translate: along(x, y, 420), scale: '0.15' },
    { offset: 0.66, translate: along(x, y, -18), scale: '0.62', easing: 'ease-out' },
  ];
}

function zoomTo(x: number, y: number): Keyframe[] {
  return [
    { offset: 0.34, translate: along(x, y, -18), scale: '0.62', easing: 'ease-in' },
    { offset: 1, opacity: 0, translate: along(x, y, 420), scale: '0.15' },
  ];
}

/** Grows into place. */
export const zoomIn: Keyframe[] = /*#__PURE__*/ enterFrom({ scale: '0.25' });

/** Grows as it flies in from below. */
export const zoomInUp: Keyframe[] = /*#__PURE__*/ zoomFrom(0, 1);

/** Grows as it flies in from above. */
export const zoomInDown: Keyframe[] = /*#__PURE__*/ zoomFrom(0, -1);

/** Grows as it flies in from the left. */
export const zoomInLeft: Keyframe[] = /*#__PURE__*/ zoomFrom(-1, 0);

/** Grows as it flies in from the right. */
export const zoomInRight: Keyframe[] = /*#__PURE__*/ zoomFrom(1, 0);

/** Shrinks away. */
export const zoomOut: Keyframe[] = /*#__PURE__*/ exitTo({ scale: '0.25' });

/** Shrinks as it flies out upwards. */
export const zoomOutUp: Keyframe[] = /*#__PURE__*/ zoomTo(0, -1);

/** Shrinks as it flies out downwards. */
export const zoomOutDown: Keyframe[] = /*#__PURE__*/ zoomTo(0, 1);

/** Shrinks as it flies out to the left. */
export const zoomOutLeft: Keyframe[] = /*#__PURE__*/ zoomTo(-1, 0);

/** Shrinks as it flies out to the right. */
export const zoomOutRight: Keyframe[] = /*#__PURE__*/ zoomTo(1, 0);
