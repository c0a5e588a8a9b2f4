const starting: Map<Element, boolean> = /*#__PURE__*/ new Map();

/** Resolves, before the next paint, to the number of earlier siblings that go the same way now. */
export async function rankOf(element: Element, entering: boolean): Promise<number> {
  // The others join during this wait, and count this one during the next.
  await starting.set(element, entering);
  queueMicrotask(() => starting.delete(element));
  let rank = 0;
  for (let other = element.previousElementSibling; other; other = other.previousElementSibling) {
    if (starting.get(other) === entering) rank++;
  }
  return rank;
}
