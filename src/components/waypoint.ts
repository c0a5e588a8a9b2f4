import { type ComponentChildren, cloneElement, Fragment, isValidElement, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type AnyRef, mergeRefs, type Root, type WaypointOptions } from '../core.js';
import { useWaypoint } from '../hooks/index.js';
import { checkChildTakesRef, noteChildElement } from './checks.js';
import { overOne } from './host/style.js';
import { type HostProps, renderElement, type Tag, useHostRef } from './host/use-host.js';

export type WaypointProps<As extends Tag = 'span'> = HostProps<
  As,
  WaypointOptions & {
    /** The scroller to measure against. Default: the nearest one that really scrolls. */
    scrollableAncestor?: Root | Window | 'window';
    /** Accepted for code written for react-waypoint; it does nothing. */
    debug?: boolean;
    /** One element to measure. With none, the waypoint is a line. */
    children?: ComponentChildren;
  }
>;

const OWN = [
  'root',
  'disabled',
  'topOffset',
  'bottomOffset',
  'horizontal',
  'fireOnRapidScroll',
  'scrollableAncestor',
  'onEnter',
  'onLeave',
  'onPositionChange',
  'debug',
];

type Refs = { ref?: AnyRef<Element>; innerRef?: AnyRef<Element> };

function WaypointComponent<As extends Tag = 'span'>(props: WaypointProps<As>): VNode {
  const { children, horizontal, scrollableAncestor = props.root } = props;
  const named = (scrollableAncestor === 'window' ? globalThis : scrollableAncestor) as Window;
  const root = (named?.document ?? named) as Root;
  const store = useWaypoint({ ...props, root });
  const ref = useHostRef(store, props);

  const child =
    isValidElement(children) && children.type !== Fragment
      ? (children as VNode<Refs> & Refs)
      : undefined;
  // Preact 11 hands a component its ref as a prop.
  const ownRef = child?.ref ?? child?.props.ref;
  const ownInnerRef = child?.props.innerRef;
  const childRefs = useMemo((): Refs | undefined => {
    if (!child) return;
    // In Preact 10 the ref of a component is its instance, whose coming and going is not the element's.
    const measure = (node: Element | null): unknown => {
      if (!node?.nodeType) return;
      noteChildElement(store);
      const cleanup = ref(node);
      return () => {
        if (typeof cleanup !== 'function') return ref(null);
        // That of `elementRef`, which takes the place of its null.
        store.ref(null);
        cleanup();
      };
    };
    return {
      ref: mergeRefs(measure, ownRef),
      innerRef: typeof child.type === 'function' ? mergeRefs(measure, ownInnerRef) : undefined,
    };
  }, [ref, ownRef, ownInnerRef, child?.type]);

  checkChildTakesRef(store, child);
  if (child) return cloneElement(child, childRefs);
  // An inline `display` would overrule the `hidden` attribute.
  const style =
    props.as || props.hidden?.valueOf()
      ? props.style
      : overOne('display', horizontal ? 'inline-block' : 'block', props.style as object);
  return renderElement({ ...props, style }, OWN, { as: 'span', ref }, children);
}

/** Calls back as a line across the page, or its one child, enters and leaves the view. */
export const Waypoint: typeof WaypointComponent & {
  readonly above: 'above';
  readonly inside: 'inside';
  readonly below: 'below';
  readonly invisible: 'invisible';
} = /*#__PURE__*/ Object.assign(WaypointComponent, {
  above: 'above',
  inside: 'inside',
  below: 'below',
  invisible: 'invisible',
} as const);
