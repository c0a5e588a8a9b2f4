import type { ReadonlySignal } from '@preact/signals';

/** Props that may each be given as a signal. */
export type OrSignals<Props> = { [Name in keyof Props]: Props[Name] | ReadonlySignal<Props[Name]> };

/** Replaces signals among the named props by their values, which subscribes the component. */
export function readSignals<Values>(props: object, names: string[]): Values {
  const values: Record<string, unknown> = { ...props };
  // `valueOf` reads a signal and leaves anything else as it is.
  for (const name of names) values[name] &&= (values[name] as object).valueOf();
  return values as Values;
}
