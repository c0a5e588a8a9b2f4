import fc from 'fast-check';

const { SCROLLET_RUNS, SCROLLET_SEED = 1 } = process.env;

/** A long run takes as long as it takes. */
export const propertyTimeout = SCROLLET_RUNS ? { timeout: 3_600_000 } : undefined;

/** Checks `holds` on seeded random values, and reports the smallest one that fails. */
export function checkProperty(arbitrary, holds, runs) {
  return fc.assert(fc.asyncProperty(arbitrary, holds), {
    seed: Number(SCROLLET_SEED),
    numRuns: Number(SCROLLET_RUNS ?? runs),
    includeErrorInReport: true,
  });
}
