/**
 * The index of the section being read, or -1 before the first. `landings` are the offsets at which each
 * would be at the top, in order. The last may lie beyond the `span`, so the sections of the last
 * screen then share its last half, and each has its turn.
 */
export function sectionAt(landings: number[], offset: number, span: number, view: number): number {
  const stretch = Math.min(span, view);
  const hasShortEnd = landings.some((landing) => landing > span);
  const last = hasShortEnd ? landings.filter((landing) => landing > span - stretch) : [];
  const turn = stretch / 2 / last.length;
  const reached = landings.filter((landing, index) => {
    const after = landings.length - 1 - index;
    const begins = after < last.length && span ? Math.min(landing, span - after * turn) : landing;
    // Offsets are rounded.
    return begins < offset + 2;
  });
  return reached.length - 1;
}
