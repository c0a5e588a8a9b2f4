// Messages about misuse. A production build empties these functions and then drops the calls.
// The `try` is for pages with no bundler, where `process` does not exist.

declare const process: { env: { NODE_ENV?: string } };

/** The lists that have been complained about. */
const told: WeakSet<Element> = /*#__PURE__*/ new WeakSet();

export function checkItems(keys: unknown[], options: { estimate?: unknown }): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const { estimate } = options;
      const complain = (message: string): void => console.error(`Scrollet: ${message}`);
      if (estimate !== undefined && !(Number.isFinite(estimate) && (estimate as number) > 0))
        complain(`\`estimate\` must be a positive number of pixels, not "${estimate}".`);
      const seen = new Set<string>();
      for (const [index, key] of keys.entries()) {
        if (typeof key !== 'string' && typeof key !== 'number') {
          complain(`\`getKey\` must return a string or a number, not "${key}" (item ${index}).`);
          return;
        }
        if (seen.size === seen.add(`${key}`).size) {
          complain(`two items of a virtual list have the key "${key}". Keys must differ.`);
          return;
        }
      }
    }
  } catch {}
}

export function checkIndex(index: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production' && Math.floor(index as number) !== index)
      console.error(`Scrollet: scrollToIndex needs a whole number, not "${index}".`);
  } catch {}
}

export function checkList(list: HTMLElement): void {
  try {
    // Style alone would mislead: `overflow-x: hidden` makes `overflow-y` compute to `auto`.
    if (process.env.NODE_ENV !== 'production' && list.scrollHeight > list.clientHeight + 200) {
      const { overflowY } = getComputedStyle(list);
      if (/auto|scroll/.test(overflowY) && !told.has(list)) {
        told.add(list);
        console.error(
          'Scrollet: a virtual list must not scroll itself. Give the height and the overflow to an element around it.',
        );
      }
    }
  } catch {}
}
