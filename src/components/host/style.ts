/** Names are written as in CSS and lengths carry their unit, which Preact 11 does not add. */
export type Style = Record<string, string | number | false | undefined>;

/** A prop as one CSS value. A number is pixels; text cannot end the declaration it is put in. */
export function cssValue(value: number | string | undefined): string | undefined {
  if (value === undefined) return value;
  return Number.isFinite(Number(value)) ? `${value}px` : `${value}`.replace(/[;{}]|\/\*/g, '');
}

/** Lays the app's style, be it an object, a string or a signal, over a component's own. */
export function mergeStyles(own: Style | undefined, given: unknown): unknown {
  if (!own) return given;
  const entries = Object.entries(own).filter(([, value]) => value || value === 0);
  // `valueOf` reads a signal and leaves anything else as it is.
  const style = given?.valueOf();
  return typeof style === 'string'
    ? [...entries.map((entry) => entry.join(':')), style].join(';')
    : { ...Object.fromEntries(entries), ...style };
}
