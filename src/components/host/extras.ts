import type { OptionsOf } from '../../stores/lifecycle/extra.js';

/**
 * The `extras` prop, and the options that its list brings. It goes beside `HostProps`, not in it:
 * leaving names that are not yet known out of every tag's attributes takes the compiler a minute.
 */
export type WithExtras<Extras extends readonly unknown[]> = {
  /** More abilities, from `scrollet/extras`. The list is read once, on mounting. */
  extras?: Extras;
} & OptionsOf<Extras>;

/** A component's own props together with those of its extras, none of which is for its element. */
export function withExtras(
  own: string[],
  extras: readonly { options?: readonly string[] }[] = [],
): unknown[] {
  return [own, 'extras', extras.map((extra) => extra.options)].flat(2);
}
