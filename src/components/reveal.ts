import type { ComponentChildren, VNode } from 'preact';
import type { RevealOptions } from '../core.js';
import { useReveal } from '../hooks/use-reveal.js';
import { isServer } from './host/is-server.js';
import { type HostProps, renderElement, type Tag, useHostRef } from './host/use-host.js';

export type RevealProps<As extends Tag = 'div'> = HostProps<
  As,
  RevealOptions & { children?: ComponentChildren }
>;

const OWN = [
  'root',
  'margin',
  'threshold',
  'once',
  'delay',
  'initial',
  'disabled',
  'animate',
  'enter',
  'leave',
  'stagger',
  'onEnter',
  'onLeave',
];

/** An element that animates on mount and as it comes into and goes out of view. */
export function Reveal<As extends Tag = 'div'>(props: RevealProps<As>): VNode {
  const store = useReveal(props);
  return renderElement(
    props,
    OWN,
    // Hydration leaves the attribute in place, which tells the store not to blink.
    { ref: useHostRef(store, props), 'data-prerendered': isServer() || undefined },
    props.children,
  );
}
