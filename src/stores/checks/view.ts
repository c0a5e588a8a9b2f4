// A production build empties this function and then drops the call.
// The `try` is for pages with no bundler, where `process` does not exist.

import { checkBox, checkMargin, checkThreshold } from './misuse.js';

declare const process: { env: { NODE_ENV?: string } };

/** The options that were checked for an element, which a store observes again and again. */
const checked: WeakMap<Element, string> = /*#__PURE__*/ new WeakMap();

/** Checks an element that is about to be observed, and the options for that. */
export function checkView(element: Element, options: object): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const { margin, threshold } = options as Record<string, unknown>;
      if (checked.get(element) === `${margin} ${threshold}`) return;
      checked.set(element, `${margin} ${threshold}`);
      checkMargin(margin);
      checkThreshold(threshold);
      checkBox(element);
    }
  } catch {}
}
