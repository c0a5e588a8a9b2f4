/** Makes whatever was thrown an Error, so that a failure is never mistaken for none. */
export function toError(reason: unknown): Error {
  return reason instanceof Error ? reason : new Error(`${reason}`, { cause: reason });
}
