/** Makes whatever was thrown an Error, so that a failure is never mistaken for none. */
export function toError(reason: unknown): Error {
  return reason instanceof Error
    ? reason
    : new Error(typeof reason === 'string' ? reason : 'Could not load', { cause: reason });
}
