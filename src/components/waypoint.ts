import { type ComponentChildren, cloneElement, Fragment, isValidElement, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type AnyRef, mergeRefs, type Root, type WaypointOptions } from 'scrollet/core';
import { useWaypoint } from '../hooks/index.js';
import { checkChildTakesRef } from './shared/checks.js';
import { type HostProps, renderHost, type Tag, useHostRef } from './shared/use-host.js';

export type WaypointProps<As extends Tag = 'span'> = HostProps<
  As,
  WaypointOptions & {
    /** The scroller to measure against. Default: the nearest one that really scrolls. */
    scrollableAncestor?: Root | Window | 'window';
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
];

type Refs = { ref?: AnyRef<Element>; innerRef?: AnyRef<Element> };

function WaypointComponent<As extends Tag = 'span'>(props: WaypointProps<As>): VNode {
  const { children, horizontal, scrollableAncestor = props.root } = props;
  const isWindow = scrollableAncestor === 'window' || scrollableAncestor === globalThis.window;
  const root = (scrollableAncestor && isWindow ? globalThis.document : scrollableAncestor) as Root;
  const store = useWaypoint({ ...props, root });
  const ref = useHostRef(store, props);

  const child =
    isValidElement(children) && children.type !== Fragment
      ? (children as VNode<Refs> & Refs)
      : undefined;
  // Preact 11 hands a function component its ref as a prop.
  const ownRef = child?.ref ?? child?.props.ref;
  const ownInnerRef = child?.props.innerRef;
  const isComponent = typeof child?.type === 'function';
  const childRefs = useMemo((): Refs | undefined => {
    if (!child) return;
    // The ref of a component may be its instance, which is not there to be measured.
    const measure = (node: Element | null): unknown => (!node || node.nodeType) && ref(node);
    const checked = mergeRefs(measure, checkChildTakesRef());
    const refs = { ref: mergeRefs(checked, ownRef) };
    return isComponent ? { ...refs, innerRef: mergeRefs(checked, ownInnerRef) } : refs;
  }, [ref, ownRef, ownInnerRef, child?.type]);

  if (child) return cloneElement(child, childRefs);
  const display = horizontal ? 'inline-block' : 'block';
  return renderHost(
    props,
    OWN,
    { as: 'span', ref, style: props.as ? undefined : { display } },
    children,
  );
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
