/** An option that must be a finite number of at least `least`, or else its default. */
export function amountOr(given: number | undefined, fallback: number, least = 0): number {
  return given != null && given >= least && given < Infinity ? +given : fallback;
}
