/**
 * Names are written as in CSS and lengths carry their unit, which Preact 11 does not add. Use no
 * shorthand of which an app might set a part, such as `overflow`.
 */
export type Style = Record<string, string | number | false | undefined>;

/** A prop as one CSS value. A number is pixels; text cannot end the declaration it is put in. */
export function cssValue(value: number | string | undefined): string | undefined {
  if (value === undefined) return value;
  return Number.isFinite(Number(value)) ? `${value}px` : `${value}`.replace(/[;{}]|\/\*/g, '');
}

function declarationsOf(style?: object): [name: string, value: unknown][] {
  return Object.entries({ ...style }).filter(([, value]) => value || value === 0);
}

/** Lays the app's style, be it an object, a string or a signal, over a component's own. */
export function mergeStyles(own: Style | undefined, given: unknown): unknown {
  // `valueOf` reads a signal and leaves anything else as it is.
  const style = given?.valueOf();
  const ours = declarationsOf(own);
  if (typeof style === 'string') return [...ours.map((entry) => entry.join(':')), style].join(';');

  // Preact writes only the names that changed, so two names for one property would undo each other.
  // The browser knows which of ours the app's cover, in any spelling and through shorthands.
  const theirs = declarationsOf(style);
  const covered = ((style && globalThis.document?.createElement('p').style) || {}) as Style;
  for (const [name] of theirs) covered[name] = 'unset';
  return Object.fromEntries([...ours.filter(([name]) => !covered[name]), ...theirs]);
}
