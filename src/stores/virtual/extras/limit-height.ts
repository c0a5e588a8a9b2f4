import type { VirtualExtra } from '../types.js';

/** Browsers allow more, but beyond this Firefox keeps offsets only to the nearest pixel or so. */
const MOST_PIXELS = 2e6;
/** This far from its edges a spacer is true to scale, so that a wheel step goes as far as it should. */
const TRUE_EDGE = 5000;
/** Room for both edges, even when it has given up half its size to hold the view still. */
const LEAST_SQUEEZED = 4 * TRUE_EDGE;

/** Scales the spacers of a virtual list down, so that rows past a browser's limit can be reached. */
export const limitHeight: VirtualExtra = {
  extend(seam) {
    seam.squeeze = (natural, total) =>
      natural && Math.min(natural, Math.max((natural * MOST_PIXELS) / total, LEAST_SQUEEZED));

    seam.unsqueeze = ({ natural, size }, distance) => {
      const edge = Math.min(TRUE_EDGE, size / 2, natural / 2);
      if (distance <= edge) return distance;
      if (distance >= size - edge) return natural - (size - distance);
      return edge + ((distance - edge) * (natural - 2 * edge)) / (size - 2 * edge);
    };
  },
};
