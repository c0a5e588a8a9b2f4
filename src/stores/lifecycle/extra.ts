/**
 * One more ability for a kernel. `Seam` is what the kernel lets it reach, `Options` are the options
 * that it brings, and `Adds` are the signals and methods that it gives the store.
 */
export interface Extra<Seam, Options = unknown, Adds = unknown> {
  /** The names of its options, which a component then keeps from its element. */
  options?: readonly string[];
  /** Runs once for each store, before it has an element. What it returns joins the store. */
  extend(seam: Seam, options: Options): Adds;
}

/** Any extra that fits a kernel with this seam. */
export interface ExtraFor<Seam> {
  options?: readonly string[];
  extend: (seam: Seam, options: never) => unknown;
}

type AllOf<Takers> = [Takers] extends [(value: infer All) => void] ? All : unknown;

type TakesOptions<One> = One extends { extend(seam: never, options: infer Options): unknown }
  ? (value: [Options] extends [never] ? unknown : Options) => void
  : never;

type TakesAdds<One> = One extends { extend(...given: never): infer Adds }
  ? (value: Adds extends object ? Adds : unknown) => void
  : never;

/** The options that a list of extras brings. */
export type OptionsOf<Extras extends readonly unknown[]> = AllOf<TakesOptions<Extras[number]>>;

/** The signals and methods that a list of extras adds. */
export type AddsOf<Extras extends readonly unknown[]> = AllOf<TakesAdds<Extras[number]>>;
