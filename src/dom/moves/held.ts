// Where a gesture would undo a write to the offset, the content is moved instead, and the offset is
// settled at rest. Whoever holds rows counts as if every write had landed, and so sees neither step.

/** Stands in for a scroller's offset, in a browser whose gestures need that. */
export interface Hold {
  /** Takes the place of the scroller's own method. */
  scrollTo(options: ScrollToOptions): void;
  /** How much the offset has yet to change by. The content is that much out of its place. */
  owed(): number;
  /** `scrollRange` with nothing owed. In a bounce it has no end, so that springing back is no clamp. */
  range(): [top: number, bottom: number];
  /** Whether a gesture is under way. */
  isMoving(): boolean;
  /** Whether the offset is beyond an end, or springing back to where that end was. */
  isBouncing(): boolean;
}

export const holds: WeakMap<Element, Hold> = /*#__PURE__*/ new WeakMap();

export function owedBy(scroller: Element): number {
  return holds.get(scroller)?.owed() ?? 0;
}

/** What `scrollTop` would be with nothing owed. */
export function settledTopOf(scroller: Element): number {
  return owedBy(scroller) + scroller.scrollTop;
}
