declare const process: { env: { NODE_ENV?: string } };

/** Emptied by a production build. The `try` is for pages where `process` does not exist. */
export function complainOfTarget(target: unknown): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      console.error(
        'Scrollet: scrollTo needs pixels, an element in the page, { content, view } or { x, y }.',
        target,
      );
    }
  } catch {}
}
