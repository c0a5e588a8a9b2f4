// A production build empties this function and then drops the call.
// The `try` is for pages with no bundler, where `process` does not exist.

declare const process: { env: { NODE_ENV?: string } };

/** A signal is always truthy, so as an option it would go wrong without a word. */
export function checkOptions(options: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      // By name, because a component's other props go to its element, where signals are fine.
      const isOption =
        /^(disabled|refreshing|once|initial|horizontal|keepPosition|edge|root|margin|threshold|delay|tolerance|inset|max)$/;
      for (const [name, value] of Object.entries(options ?? {})) {
        if (isOption.test(name) && (value as { peek?: unknown } | null)?.peek) {
          console.error(`Scrollet: \`${name}\` was given a signal. Pass its \`.value\`.`);
        }
      }
    }
  } catch {}
}
