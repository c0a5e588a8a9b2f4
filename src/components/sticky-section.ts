import type { ComponentChildren, JSX, VNode } from 'preact';
import type { StickyOptions } from '../core.js';
import { useSticky } from '../hooks/index.js';
import { cssValue } from './host/style.js';
import {
  fill,
  type HostProps,
  renderElement,
  renderHost,
  type Slot,
  type Tag,
} from './host/use-host.js';

export type StickySectionProps<As extends Tag = 'section'> = HostProps<
  As,
  StickyOptions & {
    /** The header, or a function of whether it is stuck. */
    sticky: Slot<[stuck: boolean]>;
    /** The room left above the stuck header, as for a fixed bar: pixels or a CSS length. Default `0`. */
    offset?: number | string;
    /** Props for the element around the header. */
    stickyProps?: Omit<JSX.IntrinsicElements['div'], 'ref' | 'children'>;
    children?: ComponentChildren;
  }
>;

const OWN = ['disabled', 'onChange', 'sticky', 'offset', 'stickyProps'];

/** A section whose header sticks while the section is in view. Both show it as `data-stuck`. */
export function StickySection<As extends Tag = 'section'>(props: StickySectionProps<As>): VNode {
  const store = useSticky(props);
  const stuck = store.stuck.value;
  const state = { 'data-stuck': stuck || undefined };
  return renderElement(
    props,
    OWN,
    { as: 'section', ref: props.elementRef, ...state },
    renderHost(
      props.stickyProps ?? {},
      [],
      {
        ref: store.ref,
        ...state,
        style: {
          position: !props.disabled && 'sticky',
          top: cssValue(props.offset ?? 0),
          zIndex: 1,
        },
      },
      fill(props.sticky, stuck),
    ),
    props.children,
  );
}
