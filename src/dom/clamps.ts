/** Room for the margins around a box, in pixels. */
const SPACING = 24;

/**
 * Whether a box was made smaller and then larger again by at least `gap`, the distance left to
 * scroll. A layout between the two pulls the offset in that far, and no size shows it afterwards.
 */
export function mayBeClamped(records: MutationRecord[], gap: number): boolean {
  const shrunk = new Set<Node>();
  return records.some((record) => {
    for (const node of record.attributeName ? [record.target] : record.addedNodes) {
      if (shrunk.has(record.target)) gap -= (node as HTMLElement).offsetHeight + SPACING || 0;
    }
    if (!record.addedNodes[0]) shrunk.add(record.target);
    return gap < 0;
  });
}
