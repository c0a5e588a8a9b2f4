import { type ComponentChildren, h, type JSX, type Ref, type VNode } from 'preact';
import { useImperativeHandle, useMemo } from 'preact/hooks';
import type { Store } from '../../stores/lifecycle/options.js';
import type { AnyRef } from '../../stores/merge-refs.js';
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
export function useHostRef(store: Store, props: object): (element: Element | null) => unknown {
  const { elementRef, storeRef } = props as { elementRef?: AnyRef<Element>; storeRef?: Ref<Store> };
  useImperativeHandle(storeRef as Ref<Store>, () => store, []);
  return useMemo(
    () => (element) => {
      store.ref(element);
      // Preact calls a cleanup in place of passing null, and unmounting then stops the store.
      if (typeof elementRef === 'function') return elementRef(element);
      if (elementRef) elementRef.current = element;
    },
    [elementRef],
  );
}

type Attributes = { as?: string; ref?: unknown; [name: string]: unknown };

/**
 * Renders a component's element. Every prop that is not named in `own` goes to the element, and
 * wins over `defaults`, which is filled in place.
 */
export function renderElement(
  props: object,
  own: unknown[],
  defaults: Attributes,
  ...children: ComponentChildren[]
): VNode {
  const kept = [...own, 'ref', 'children', 'elementRef', 'storeRef'];
  for (const [name, value] of Object.entries(props)) {
    if (value !== undefined && !kept.includes(name)) defaults[name] = value;
  }
  const { as = 'div', ...attributes } = defaults;
  return h(as, attributes, ...children) as VNode;
}

/** `renderElement` for a component with a style of its own, which the app's is laid over. */
export function renderHost(
  props: object,
  own: unknown[],
  defaults: Attributes & { style: Style },
  ...children: ComponentChildren[]
): VNode {
  // An inline `display` would overrule the `hidden` attribute.
  if ((props as { hidden?: object }).hidden?.valueOf()) defaults.style.display = false;
  const style = mergeStyles(defaults.style, (props as { style?: object }).style);
  return renderElement({ ...props, style }, own, defaults, ...children);
}
