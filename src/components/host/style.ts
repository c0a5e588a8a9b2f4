/**
 * Names are in camel case, as apps mostly write them, so that the app's replace ours. Lengths carry
 * their unit, which Preact 11 does not add.
 */
export type Style = Record<string, string | number | false | undefined>;

/** A prop as one CSS value. A number is pixels; text cannot end the declaration it is put in. */
export function cssValue(value: number | string | undefined): string | undefined {
  // biome-ignore lint/suspicious/noGlobalIsFinite: "20" is pixels too.
  return isFinite(value as number) ? `${value}px` : value?.toString().replace(/[;{}]|\/\*/g, '');
}

function hyphenate(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Lays the app's style, be it an object, a string or a signal, over a component's own. */
export function mergeStyles(own: Style, given?: object): unknown {
  // `valueOf` reads a signal and leaves anything else as it is.
  const style = given?.valueOf() as Style | string | undefined;
  const entries = Object.entries(own).filter(
    // Preact writes only the names that changed, so two names for one property would undo each other.
    ([name, value]) => (value || value === 0) && (style as Style)?.[hyphenate(name)] == null,
  );
  return typeof style === 'string'
    ? entries.map(([name, value]) => `${hyphenate(name)}:${value};`).join('') + style
    : { ...Object.fromEntries(entries), ...style };
}

/**
 * Leaves out of a component's style what the app's sets, in any spelling or through a shorthand.
 * `mergeStyles` alone knows only the two spellings of a name.
 */
export function uncovered(own: Style, props: { style?: object }): Style {
  const style = props.style?.valueOf();
  // The browser knows which properties a name stands for.
  const covered = ((style && globalThis.document?.createElement('p').style) || {}) as Style;
  if (typeof style === 'object') {
    for (const [name, value] of Object.entries(style))
      if (value || value === 0) covered[name] = 'unset';
  }
  return Object.fromEntries(Object.entries(own).filter(([name]) => !covered[name]));
}

/** `mergeStyles` for one declaration with a name of one word, at half the size. */
export function overOne(name: string, value: string, given?: object): unknown {
  const style = given?.valueOf();
  return typeof style === 'string' ? `${name}:${value};${style}` : { [name]: value, ...style };
}
