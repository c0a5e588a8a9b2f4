// A production build empties this function and then drops the call.
// The `try` is for pages with no bundler, where `process` does not exist.

declare const process: { env: { NODE_ENV?: string } };

/**
 * Names the extra that an option needs, and whatever in the list is no extra. `needs` maps options
 * to their extras. Pass only variables and literals, which a bundler can drop with the call.
 */
export function checkExtras(
  options: object,
  extras: readonly unknown[],
  needs: Record<string, string> = {},
): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      type Given = { options?: readonly string[]; extend?: unknown } | null | undefined;
      const list = extras as readonly Given[];
      if ((options as Given)?.extend) {
        console.error('Scrollet: the options come before the extras. Pass `{}` for none.');
      }
      // `list.map(createInView)` passes an index and the list, which are ignored.
      const isMapped = typeof extras.at(-2) === 'number' && Array.isArray(extras.at(-1));
      for (const extra of isMapped ? [] : list) {
        if (typeof extra?.extend === 'function') continue;
        const advice = Array.isArray(extra)
          ? 'Pass extras one by one, not as a list.'
          : 'Import one from scrollet/extras and pass it as it is.';
        console.error(`Scrollet: this is not an extra. ${advice}`, extra);
      }
      for (const [option, name] of Object.entries(needs)) {
        const isGiven = (options as Record<string, unknown>)[option] !== undefined;
        if (isGiven && !list.some((extra) => extra?.options?.includes(option))) {
          console.error(
            `Scrollet: \`${option}\` needs the extra \`${name}\`. Import it from scrollet/extras.`,
          );
        }
      }
    }
  } catch {}
}
