/** An element that can never show its threshold counts when it fills this much of the view. */
export const FILLED = 0.8;

/** Thresholds from 0 to `share`. One is crossed while an element of any size comes to fill the view. */
export function stepsUpTo(share: number): number[] {
  return share > 0.002 ? [...stepsUpTo(share * FILLED), share] : [0];
}
