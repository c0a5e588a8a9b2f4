import { type ReadonlySignal, Signal } from '@preact/signals';

/** Props that may each be given as a signal. */
export type OrSignals<Props> = { [Name in keyof Props]: Props[Name] | ReadonlySignal<Props[Name]> };

/** Replaces signals among the named props by their values, which subscribes the component. */
export function readSignals<Values>(props: object, names: string[]): Values {
  const values: Record<string, unknown> = { ...props };
  for (const name of names) {
    const value = values[name];
    if (value instanceof Signal) values[name] = value.value;
  }
  return values as Values;
}
