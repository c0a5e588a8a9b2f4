// A production build empties this function and then drops the call.
// The `try` is for pages with no bundler, where `process` does not exist.

declare const process: { env: { NODE_ENV?: string } };

/** Names the options that `amountOr` will replace by their defaults. */
export function checkAmounts(options: object): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      for (const name of ['tolerance', 'peek', 'max']) {
        const value = (options as Record<string, number | undefined>)[name];
        // A `max` of 0 means none, and a signal has a message of its own.
        if (value == null || value === 0 || typeof value === 'object') continue;
        const least = name === 'max' ? 1 : 0;
        if (!(value >= least && value < Infinity))
          console.error(
            `Scrollet: \`${name}\` must be a finite number from ${least} up, not "${value}". Using its default.`,
          );
      }
    }
  } catch {}
}
