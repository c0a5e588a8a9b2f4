/** Room for the margins around a box, in pixels. */
const SPACING = 24;

/**
 * Whether a box was made smaller and then larger again by at least `gap`, the distance left to
 * scroll. A layout between the two pulls the offset in that far, and no size shows it afterwards.
 */
export function mayBeClamped(records: MutationRecord[], gap: number): boolean {
  const shrunk = new Set<Node>();
  return records.some(({ target, addedNodes, attributeName }) => {
    for (const node of attributeName ? [target] : addedNodes) {
      if (shrunk.has(target)) gap -= (node as HTMLElement).offsetHeight + SPACING || 0;
    }
    if (!addedNodes[0]) shrunk.add(target);
    return gap < 0;
  });
}
