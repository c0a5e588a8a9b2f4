/** A callback ref, which may return its own cleanup, or an object ref. */
export type AnyRef<Value> =
  ((value: Value | null) => unknown) | { current: Value | null } | null | undefined;

/** Makes one callback ref that fills several. Memoise it when one of them is costly to call. */
export function mergeRefs<Value>(...refs: AnyRef<Value>[]): (value: Value | null) => void {
  let cleanups: unknown[] = [];
  return (value) => {
    cleanups = refs.map((ref, index) => {
      const cleanup = cleanups[index];
      if (!value && typeof cleanup === 'function') cleanup();
      else if (typeof ref === 'function') return ref(value);
      else if (ref) ref.current = value;
      return undefined;
    });
  };
}
