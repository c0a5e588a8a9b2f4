/** Rows this near the view must be mounted, in pixels. */
export const NEAR = 200;
/** When one is not, all within this distance are, so that most frames draw nothing. */
export const FAR = 500;
/** Rows that never settle must not hang the page: further draws wait for the next frame. */
export const MOST_DRAWS = 50;
export const SMOOTH_FRAMES = 24;
/**
 * The spacers of a longer list are scaled down to fit. Browsers allow more, but beyond this Firefox
 * keeps offsets only to the nearest pixel or so.
 */
export const MOST_PIXELS = 2e6;
