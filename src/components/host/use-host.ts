import { type ComponentChildren, h, type JSX, type Ref, type VNode } from 'preact';
import { useImperativeHandle, useMemo } from 'preact/hooks';
import { type AnyRef, mergeRefs, type Store } from '../../core.js';
import { mergeStyles, type Style } from './style.js';

export type Tag = keyof JSX.IntrinsicElements;

type ElementOf<As> = As extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[As] : Element;

/** `Omit` for each member of a union, which the attributes of some tags are in Preact 11. */
export type Without<Props, Taken extends PropertyKey> = Props extends unknown
  ? Omit<Props, Taken>
  : never;

// Conditional, so that the compiler works it out for one tag instead of for all of them.
type AttributesOf<As, Taken extends PropertyKey> = As extends Tag
  ? Without<JSX.IntrinsicElements[As], Taken>
  : unknown;

/** A component's own props, and those of the element it renders. */
export type HostProps<As extends Tag, Own> = Own & {
  /** The element to render. */
  as?: As;
  /** Receives the rendered element. */
  elementRef?: Ref<ElementOf<As>>;
} & AttributesOf<As, keyof Own | 'as' | 'ref'>;

export interface WithStoreRef<Made> {
  /** Receives the store, for calling its methods from outside. */
  storeRef?: Ref<Made>;
}

/** Content, or a function that makes it from the component's state. */
export type Slot<State extends unknown[]> =
  | Exclude<ComponentChildren, object>
  | VNode
  | readonly ComponentChildren[]
  | { readonly value: unknown }
  | ((...state: State) => ComponentChildren);

export function fill<State extends unknown[]>(
  slot: Slot<State>,
  ...state: State
): ComponentChildren {
  return typeof slot === 'function' ? slot(...state) : (slot as ComponentChildren);
}

/** A ref for the element that also serves the props `elementRef` and `storeRef`. */
export function useHostRef(store: Store, props: object): Store['ref'] {
  const { elementRef, storeRef } = props as { elementRef?: AnyRef<Element>; storeRef?: Ref<Store> };
  useImperativeHandle(storeRef ?? null, () => store, []);
  return useMemo(() => (elementRef ? mergeRefs(store.ref, elementRef) : store.ref), [elementRef]);
}

/**
 * Renders a component's element. Every prop that is not named in `own` goes to the element, and
 * wins over `defaults`; styles are merged.
 */
export function renderHost(
  props: object,
  own: string[],
  defaults: { as?: string; ref?: unknown; style?: Style; [name: string]: unknown },
  ...children: ComponentChildren[]
): VNode {
  const given: Record<string, unknown> = { ...defaults };
  for (const [name, value] of Object.entries(props)) {
    if (
      value !== undefined &&
      ![...own, 'ref', 'children', 'elementRef', 'storeRef'].includes(name)
    )
      given[name] = value;
  }
  const { as = 'div', ...attributes } = given;
  // An inline `display` would overrule the `hidden` attribute.
  const style = given.hidden?.valueOf()
    ? { ...defaults.style, display: false as const }
    : defaults.style;
  attributes.style = mergeStyles(defaults.style && style, (props as { style?: unknown }).style);
  return h(as as string, attributes, ...children) as VNode;
}
